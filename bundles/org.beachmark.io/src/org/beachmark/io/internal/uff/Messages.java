package org.beachmark.io.internal.uff;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    DATA_SET_IS_DAMAGED,
    SIZE_OR_TIME_STEP_OF_DATA_SET,
    HEADER_OF_DATA_SET_LACKS_NUMBER,
    STANDS_BETWEEN_ITS_DATA_SETS,
    IT_HOLDS_OVER_TIME_HISTORIES,
    FUNCTION_S_THAT_ARE_NO_REAL,
    IS_CUT_SHORT_IN_DATA_SET,
    IT_IS_CUT_SHORT_BEFORE_VALUES,
    GROUPS_OF_TIME_HISTORIES_DATA,
    HEADER_PROMISES_VALUES_AND_THERE,
    HEADER_PROMISES_VALUES_AND_THERE_ARE_MORE,
    NUMBERS_AFTER_PROMISED_ARE_LEFT_OUT,
    SAMPLE,
    VALUES_AT_STEP_FROM
}
