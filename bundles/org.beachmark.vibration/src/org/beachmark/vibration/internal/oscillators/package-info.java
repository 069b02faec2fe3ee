/** The elasto-plastic oscillator, in closed form and in time. */
@NonNullByDefault
package org.beachmark.vibration.internal.oscillators;

import org.eclipse.jdt.annotation.NonNullByDefault;
