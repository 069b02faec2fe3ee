package org.beachmark.ui.editors.internal.results;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    ZOOM_IN_AS_WHEEL_DOES_DRAG,
    ZOOM_OUT,
    FIT,
    SHOW_ALL_AS_DOUBLE_CLICK_DOES,
    SERIES,
    OVERLAY,
    EXPORT,
    CHART_WAS_NOT_EXPORTED,
    NONE,
    NO_RESULT,
    WARNING,
    TABLES,
    WORKING,
    SOURCE,
    RESULT,
    VALUE,
    TABLE_WAS_NOT_EXPORTED,
    RUNNING,
    DETAILS,
    OPEN_DETAIL,
    OPEN_DETAIL_TIP,
    MAKE_CRACK_GROWTH,
    MAKE_CRACK_GROWTH_TIP,
    EXPORT_LIST,
    CLICK_A_ROW,
    LIST_IS_OUT_OF_DATE,
    VALUES,
    INPUTS,
    ALL_WARNINGS,
    OVERLAY_IS_OUT_OF_DATE,
    DETAIL_IS_OUT_OF_DATE
}
