package org.beachmark.io.internal.streams;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    ENCODING_LABEL,
    ENCODING_HELP,
    HAS_COLUMNS_LIMIT,
    LINE_IS_LONGER_THAN_MB,
    SHEET_LABEL,
    SHEET_HELP,
    HOLDS_NO,
    IS_MISSING_AND_HOLDS_GIVE_NAME,
    IS_NOT_THERE_AND_HOLDS_GIVE_NAME,
    HAS_NO_USE_SINCE_HOLDS_ONLY_ONE,
    IS_DOCUMENT_BUT_NO_XLSX_WORKBOOK,
    FILES,
    ZIP_IS_DAMAGED_OR_CUT_SHORT,
    ITS_CHECKSUM_IS_WRONG_SO_ZIP,
    IT_UNPACKS_TO_OVER_MB_AND_OVER
}
