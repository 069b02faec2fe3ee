package org.beachmark.io.internal.weighing;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    FORMAT_IS_NOT_CLEAR,
    LINE
}
