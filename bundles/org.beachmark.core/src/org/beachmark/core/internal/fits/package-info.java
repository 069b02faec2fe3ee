/** What the runtime has to know of a number that an analysis fits to tests. */
@NonNullByDefault
package org.beachmark.core.internal.fits;

import org.eclipse.jdt.annotation.NonNullByDefault;
