/** The sum of damage on a design curve. */
@NonNullByDefault
package org.beachmark.sn.internal.damage;

import org.eclipse.jdt.annotation.NonNullByDefault;
