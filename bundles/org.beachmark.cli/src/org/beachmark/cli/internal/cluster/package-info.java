/** What --master does: starts a driver for Apache Spark, and gives the commands in it their workers. */
@NonNullByDefault
package org.beachmark.cli.internal.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
