package org.beachmark.io.internal.tables;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    HAS_NO_COLUMN_GIVE_NAME,
    HAS_SEVERAL_COLUMNS_GIVE_NAME,
    WAS_NOT_OPENED_FROM_FILES_OPEN,
    WHERE_LABEL,
    WHERE_HELP,
    MUST_BE_COLUMN_ONE_OF_AND_VALUE,
    COMPARES_NUMBERS_BUT_IS_NOT,
    COMPARES_NUMBERS,
    KEEPS_NONE_OF_ROWS,
    SCALE_LABEL,
    SCALE_HELP,
    MODULUS_LABEL,
    STEEL_HAS_ABOUT_GPA,
    MODULUS_HELP,
    UNIT_LABEL,
    UNIT_HELP,
    VALUE,
    IS_IN_AND_SCALE_IS_TAKEN,
    VALUE_MPA,
    IS_MISSING_AND_COLUMN,
    IS_MISSING_AND_IS_IN_WHICH_IS_NO,
    COLUMN_NAMES_NO_KNOWN_UNIT,
    FILE_GIVES_NO_UNIT,
    PER,
    VALUE_TIMES_FACTOR,
    MODULUS_NEEDS_COLUMN_OF_STRAIN,
    GIVES_NO_UNIT,
    IS_READ,
    VALUE_IN
}
