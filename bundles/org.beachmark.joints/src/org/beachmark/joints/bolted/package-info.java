/** The stress at the hole of a high-strength bolted splice. Sizes are in mm, forces in kN and stresses in MPa. */
@NonNullByDefault
package org.beachmark.joints.bolted;

import org.eclipse.jdt.annotation.NonNullByDefault;
