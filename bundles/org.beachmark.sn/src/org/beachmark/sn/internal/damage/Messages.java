package org.beachmark.sn.internal.damage;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    STANDARDS_CURVES_ARE_FOR_NOMINAL,
    LIFE_ENDS_AT_DAMAGE,
    LARGEST_RANGE_HAS_LIFE_OF_UNDER,
    NO_RANGE_EXCEEDS_FATIGUE_LIMIT,
    UTILISATION_HIDES_NEAR_LIMIT,
    ONE_RANGE_IS_CONSTANT_AMPLITUDE,
    PAST_NEEDS_RATE
}
