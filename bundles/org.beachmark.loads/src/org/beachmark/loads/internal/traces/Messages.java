package org.beachmark.loads.internal.traces;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    FILE_LABEL,
    LOWEST_AND_HIGHEST_OF_EVERY,
    BEFORE_SPIKES_AND_DRIFT,
    HISTORY,
    TIME,
    SAMPLE
}
