/** The stress across the section that a crack cuts, from which each geometry takes its K and its net section. */
@NonNullByDefault
package org.beachmark.fracture.internal.stress;

import org.eclipse.jdt.annotation.NonNullByDefault;
