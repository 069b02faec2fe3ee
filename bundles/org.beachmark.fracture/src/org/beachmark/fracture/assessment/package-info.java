/**
 * Whether a flaw is acceptable, on the failure assessment diagram of BS 7910's Option 1. Sizes are in mm, stresses in
 * MPa and stress intensities in MPa√m. The formulas come from secondary sources.
 */
@NonNullByDefault
package org.beachmark.fracture.assessment;

import org.eclipse.jdt.annotation.NonNullByDefault;
