package org.beachmark.loads.internal.store;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    FOLDER_CANNOT_BE_MADE,
    IS_NO_FOLDER
}
