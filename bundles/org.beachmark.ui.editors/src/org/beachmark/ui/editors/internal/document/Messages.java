package org.beachmark.ui.editors.internal.document;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    RECOVERY_FILE_WAS_NOT_CLOSED,
    COPY,
    SWEEP_OF,
    SOLVE_FOR,
    RELIABILITY_OF,
    RELOAD,
    STUDY_WAS_NOT_RELOADED,
    KEEP_THIS,
    THESE_EDITS_WERE_RECOVERED_AFTER,
    NO_COPY_OF_UNSAVED_EDITS_COULD,
    FILE_HAS_CHANGED_ON_DISK,
    NOT_SAVED_YET,
    RUNNING_STUDY,
    CRACK_GROWTH_OF,
    ITEM_OF_DETAIL,
    ONLY_JOINT_AND_LOADING_ARE_TAKEN,
    FIELD_OF_ITEM,
    DETAILS_NOT_RUN,
    QUOTED,
    FROM,
    TO,
    AT_LEAST,
    AT_MOST
}
