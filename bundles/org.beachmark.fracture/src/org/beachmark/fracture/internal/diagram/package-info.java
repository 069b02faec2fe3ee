/** The failure assessment diagram of BS 7910, Option 1. It knows stresses and stress intensities, and no geometry. */
@NonNullByDefault
package org.beachmark.fracture.internal.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
