/** HBM catman's binary files. */
@NonNullByDefault
package org.beachmark.io.internal.catman;

import org.eclipse.jdt.annotation.NonNullByDefault;
