package org.beachmark.ui.editors.internal.records;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    ZOOM_IN,
    ZOOM_OUT,
    FIT,
    SHOW_WHOLE_RECORD,
    READING,
    READING_STRETCH,
    NO_FILE,
    SAVED_COUNT,
    EVERY_SAMPLE,
    LOWEST_AND_HIGHEST,
    CANNOT_BE_DRAWN
}
