/** Finds the subscripts, powers, roots and fractions in a formula of plain text. */
@NonNullByDefault
package org.beachmark.report.internal.formulas;

import org.eclipse.jdt.annotation.NonNullByDefault;
