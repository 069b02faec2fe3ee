/** The command that searches and rates details. */
@NonNullByDefault
package org.beachmark.cli.internal.details;

import org.eclipse.jdt.annotation.NonNullByDefault;
