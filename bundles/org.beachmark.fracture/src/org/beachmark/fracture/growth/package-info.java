/**
 * The life of a crack under a loading, by linear elastic fracture mechanics. Sizes are in mm, stresses in MPa and
 * stress intensities in MPa√m.
 */
@NonNullByDefault
package org.beachmark.fracture.growth;

import org.eclipse.jdt.annotation.NonNullByDefault;
