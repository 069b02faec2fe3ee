/** What the analyses know of a loading that is given by its power spectral density. */
@NonNullByDefault
package org.beachmark.core.internal.spectral;

import org.eclipse.jdt.annotation.NonNullByDefault;
