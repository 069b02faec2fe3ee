package org.beachmark.reliability.internal.likeness;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    LOGS_CONTRADICT
}
