package org.beachmark.core.parameters;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    MUST_BE,
    ONE_OF,
    ONE_OF_MANY,
    NEEDS_UNIT,
    MUST_BE_GOT,
    NUMBER,
    NUMBER_WITHIN,
    WITH_ITS_UNIT,
    BELOW,
    ABOVE,
    IS,
    WHOLE,
    AT_LEAST,
    AT_MOST,
    AND,
    IS_MISSING,
    HAS_NO_ROWS,
    ROW_IS,
    ROW,
    ROWS_OF_PARTED_BY_SEMICOLONS,
    NAME,
    PATH_OF_DATA_FILE,
    ROWS_OF_DELIMITED_TEXT_UNDER,
    ONE_ENTRY_ON_EACH_LINE,
    THERE_ARE_NONE_HERE,
    THEY_ARE,
    IS_NOT_ONE_OF_PARAMETERS,
    DOUBTFUL_VALUE
}
