/** From a power spectral density to cycles: the methods, the states of a loading, and the check by simulation. */
@NonNullByDefault
package org.beachmark.loads.internal.spectral;

import org.eclipse.jdt.annotation.NonNullByDefault;
