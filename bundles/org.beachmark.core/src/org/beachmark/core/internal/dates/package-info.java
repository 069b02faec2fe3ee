/** Dates, as solvers give them to charts. */
@NonNullByDefault
package org.beachmark.core.internal.dates;

import org.eclipse.jdt.annotation.NonNullByDefault;
