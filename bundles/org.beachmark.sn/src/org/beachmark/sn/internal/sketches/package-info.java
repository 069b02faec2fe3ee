/** Line drawings of the details. */
@NonNullByDefault
package org.beachmark.sn.internal.sketches;

import org.eclipse.jdt.annotation.NonNullByDefault;
