package org.beachmark.runtime.internal.jobs;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    FAILED_WITH,
    FAILED_WITH_AT,
    RAN_OUT_OF_MEMORY_GIVE_JAVA_MORE,
    NUMBER
}
