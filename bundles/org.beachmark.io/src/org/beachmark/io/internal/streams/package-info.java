/** The bytes of a data file: its packing, its encoding, its sheets and the limits on its size. */
@NonNullByDefault
package org.beachmark.io.internal.streams;

import org.eclipse.jdt.annotation.NonNullByDefault;
