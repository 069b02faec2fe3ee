/** Reads a spectrum from a table of ranges and counts, or from a rainflow matrix. */
@NonNullByDefault
package org.beachmark.loads.internal.spectrumfiles;

import org.eclipse.jdt.annotation.NonNullByDefault;
