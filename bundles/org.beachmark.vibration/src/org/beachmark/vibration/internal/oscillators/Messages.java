package org.beachmark.vibration.internal.oscillators;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    METHOD_IS_FOR_LIGHT_DAMPING,
    FIRST_ORDER_METHOD_IS_ROUGH,
    R_IS_BELOW_SO_OSCILLATOR_YIELDS,
    ONLY_PLASTIC_EXCURSIONS
}
