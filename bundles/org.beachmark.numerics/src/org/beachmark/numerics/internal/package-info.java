/** Quadrature, roots, special functions, random draws and parallel blocks, for every solver. */
@NonNullByDefault
package org.beachmark.numerics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
