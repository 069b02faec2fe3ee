/** An S-N line, fitted to fatigue tests. Stresses are ranges in MPa. */
@NonNullByDefault
package org.beachmark.sn.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
