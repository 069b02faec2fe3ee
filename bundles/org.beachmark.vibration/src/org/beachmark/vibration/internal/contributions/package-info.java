/** The analyses of plastic fatigue, with their parameters and their results. */
@NonNullByDefault
package org.beachmark.vibration.internal.contributions;

import org.eclipse.jdt.annotation.NonNullByDefault;
