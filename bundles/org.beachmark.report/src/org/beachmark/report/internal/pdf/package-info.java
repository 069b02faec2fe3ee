/** A report on A4 pages. */
@NonNullByDefault
package org.beachmark.report.internal.pdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
