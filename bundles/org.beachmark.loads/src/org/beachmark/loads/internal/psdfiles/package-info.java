/** Reads the states of a power spectral density from a table. */
@NonNullByDefault
package org.beachmark.loads.internal.psdfiles;

import org.eclipse.jdt.annotation.NonNullByDefault;
