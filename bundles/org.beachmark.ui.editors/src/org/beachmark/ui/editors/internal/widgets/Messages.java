package org.beachmark.ui.editors.internal.widgets;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    OPEN,
    SAVE,
    EXISTS_REPLACE_IT,
    PASTE_TABLE,
    REPLACES_TABLE_BY_CELLS_COPIED,
    DELETE_ROWS,
    SELECTED_ROWS,
    CELLS_WERE_NOT_TAKEN,
    TABLE_HAS_COLUMN_S_AND_CELLS,
    IS_NOT_CLEAR_WRITE_NUMBERS,
    WINDOW_SETTINGS_WERE_NOT_KEPT,
    OK,
    CANCEL,
    REPLACE,
    NUMBER_HAS_COMMA
}
