/** Tables of fatigue tests: which columns hold the lives, the run-outs and the stresses. */
@NonNullByDefault
package org.beachmark.sn.internal.series;

import org.eclipse.jdt.annotation.NonNullByDefault;
