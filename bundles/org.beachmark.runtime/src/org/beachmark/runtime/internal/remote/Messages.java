package org.beachmark.runtime.internal.remote;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    WORKER_SEES_NO_SUCH_FILE,
    WORKER_SEES_ANOTHER_SIZE,
    ONLY_WORKER_SEES_FILE
}
