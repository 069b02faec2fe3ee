/** Runs the product on Apache Spark. The two share no classes, so their libraries cannot clash. */
@NonNullByDefault
package org.beachmark.spark.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
