package org.beachmark.vibration.plastic;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    YIELD_RATIO,
    DAMPING_RATIO,
    NATURAL_PERIODS,
    FATIGUE_EXPONENT,
    LIFE_AT_YIELD,
    DAMAGE_AT_FAILURE,
    COV_OF_DAMAGE_AT_FAILURE
}
