package org.beachmark.io.internal.xlsx;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    HIDDEN_ROW_S_FROM_ROW_ARE_READ,
    WORKBOOK_IS_DAMAGED_ROW_FOLLOWS,
    WORKBOOK_IS_DAMAGED_CELL_IS_OUT,
    WORKBOOK_IS_DAMAGED_STANDS,
    SHEET,
    WORKBOOK_IS_DAMAGED_CELL_REFERS,
    WORKBOOK_HAS_MORE_SHEETS,
    WORKBOOK_HAS_OVER_MILLION,
    ROW,
    SHEETS_WITH_VALUES,
    WORKBOOK_IS_DAMAGED_IT_LACKS,
    TAG_IS_LONGER_THAN_MB,
    HAS_DOCTYPE_WHICH_NO_WORKBOOK,
    NESTS_DEEPER_THAN_LEVELS,
    WORKBOOK_IS_DAMAGED_IS_NOT_WELL
}
