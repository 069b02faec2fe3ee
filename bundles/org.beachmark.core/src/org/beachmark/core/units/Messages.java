package org.beachmark.core.units;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    CYCLE_COUNT,
    STRESS_INTENSITY,
    IS_TOO_LARGE_NUMBERS_GO_UP,
    IS_NOT_NUMBER_WRITE_IT_LIKE_OR_E,
    THIS_IS_PLAIN_NUMBER,
    TAKES,
    UNKNOWN_UNIT
}
