/** The damage of a loading on a design curve. Stresses are ranges in MPa. */
@NonNullByDefault
package org.beachmark.sn.damage;

import org.eclipse.jdt.annotation.NonNullByDefault;
