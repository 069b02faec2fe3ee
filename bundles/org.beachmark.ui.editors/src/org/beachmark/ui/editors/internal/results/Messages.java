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
    ALL_WARNINGS,
    TABLES,
    WORKING,
    SOURCE,
    NO_PROBLEMS,
    PROBLEM,
    PROBLEMS,
    RESULT,
    VALUE,
    EXPORT_CSV,
    TABLE_WAS_NOT_EXPORTED,
    RUN,
    REPORT,
    CANCEL,
    OUT_OF_DATE,
    RUNNING,
    UP_TO_DATE,
    ADD_ANALYSIS_TO_GET_RESULT,
    THIS_ONE_TAKES_WHILE_PRESS_RUN,
    PRESS_RUN_F5
}
