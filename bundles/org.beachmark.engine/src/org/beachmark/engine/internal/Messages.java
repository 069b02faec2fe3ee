package org.beachmark.engine.internal;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    COULD_NOT_BE_READ,
    IS_DATA_FILE_OF_THIS_STUDY
}
