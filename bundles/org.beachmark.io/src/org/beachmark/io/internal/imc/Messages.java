package org.beachmark.io.internal.imc;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    IT_HAS_NO_VALUES,
    IT_LIES_OUTSIDE_ITS_BLOCK,
    IT_IS_NO_PLAIN_RUN,
    IT_HOLDS_NO_PLAIN_NUMBERS,
    NO_KEY_STARTS_AT_BYTE,
    IT_HAS_UNKNOWN_KEY,
    IT_HAS_OVER_CHANNELS,
    ITS_VALUES_ARE_COMPRESSED,
    ITS_KEY_IS_DAMAGED,
    IS_NOT_IN_FORMAT_TWO,
    IS_CUT_SHORT,
    IT_IS_NO_TIME_HISTORY,
    ITS_TIMES_DIFFER_IN_NUMBER
}
