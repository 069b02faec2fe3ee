/** Limit states that are typed as arithmetic. */
@NonNullByDefault
package org.beachmark.reliability.internal.formulas;

import org.eclipse.jdt.annotation.NonNullByDefault;
