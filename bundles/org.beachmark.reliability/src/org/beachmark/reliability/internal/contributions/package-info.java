/** The analysis and the questions of reliability, with their parameters. */
@NonNullByDefault
package org.beachmark.reliability.internal.contributions;

import org.eclipse.jdt.annotation.NonNullByDefault;
