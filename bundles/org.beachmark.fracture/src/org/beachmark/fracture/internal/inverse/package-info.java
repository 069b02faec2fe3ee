/** Questions that ask a life backwards, for the crack that gives it. */
@NonNullByDefault
package org.beachmark.fracture.internal.inverse;

import org.eclipse.jdt.annotation.NonNullByDefault;
