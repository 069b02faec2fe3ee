/** Spectra and loadings, made from numbers. */
@NonNullByDefault
package org.beachmark.loads.spectra;

import org.eclipse.jdt.annotation.NonNullByDefault;
