package org.beachmark.app.internal;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    GUI_NO_WINDOW_CAN_BE_OPENED_IT,
    GUI_SETTINGS_FOLDER_CANNOT
}
