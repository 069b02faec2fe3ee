package org.beachmark.io.internal.campbell;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    IS_CUT_SHORT_IN_RECORD,
    RECORDS_THAT_ARE_DAMAGED_OR_MISSING,
    RECORDS_THAT_ARE_OUT_OF_SEQUENCE,
    ARE_LEFT_OUT,
    OPENS_WITH_DAMAGED_FRAMES,
    IS_CUT_SHORT_IN_FRAME,
    FIELD_HAS_UNKNOWN_TYPE,
    ITS_HEADER_IS_DAMAGED,
    RECORD_IS_LONGER_THAN_MB,
    ROW,
    IN_COLUMN_IS_NOT_NUMBER
}
