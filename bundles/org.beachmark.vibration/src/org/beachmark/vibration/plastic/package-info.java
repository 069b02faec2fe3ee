/** The reliability of an elasto-plastic oscillator against plastic fatigue under white noise. */
@NonNullByDefault
package org.beachmark.vibration.plastic;

import org.eclipse.jdt.annotation.NonNullByDefault;
