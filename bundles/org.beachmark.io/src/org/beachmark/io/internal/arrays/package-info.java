/** The named arrays of MAT and HDF5 files, as channels. */
@NonNullByDefault
package org.beachmark.io.internal.arrays;

import org.eclipse.jdt.annotation.NonNullByDefault;
