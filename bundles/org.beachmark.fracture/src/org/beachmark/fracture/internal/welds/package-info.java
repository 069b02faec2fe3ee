/** What a weld adds to a crack: the factors at its toe, and the crack at its root. */
@NonNullByDefault
package org.beachmark.fracture.internal.welds;

import org.eclipse.jdt.annotation.NonNullByDefault;
