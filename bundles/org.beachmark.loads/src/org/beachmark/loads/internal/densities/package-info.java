/** Power spectral densities: through points, through one mode, and of a record. */
@NonNullByDefault
package org.beachmark.loads.internal.densities;

import org.eclipse.jdt.annotation.NonNullByDefault;
