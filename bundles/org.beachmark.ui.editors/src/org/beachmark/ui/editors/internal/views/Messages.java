package org.beachmark.ui.editors.internal.views;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    NO_STUDY_IS_IN_FRONT,
    OPEN_ANOTHER_VIEW,
    KEEP_THIS_RESULT,
    VIEW_OF_ITEM,
    RESULTS,
    CHART,
    RUN,
    CANCEL,
    OUT_OF_DATE,
    RUNNING,
    ADD_ANALYSIS_TO_GET_RESULT,
    THERE_IS_NO_CHART,
    NO_PROBLEMS,
    ERRORS_AND_WARNINGS,
    THE_FIRST_ARE_LISTED,
    WARNING,
    UP_TO_DATE,
    THIS_ONE_TAKES_WHILE_PRESS_RUN,
    PRESS_RUN_F5,
    STOP,
    RUNNING_ITEM,
    NOTHING_IS_RUNNING,
    IN_THIS_RUN,
    PINNED_IN
}
