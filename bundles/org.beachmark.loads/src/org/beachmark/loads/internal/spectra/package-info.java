/** The kinds of spectrum. */
@NonNullByDefault
package org.beachmark.loads.internal.spectra;

import org.eclipse.jdt.annotation.NonNullByDefault;
