package org.beachmark.loads.counting;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    DURATION,
    RECORD_HAS_NO_SAMPLES,
    SAMPLE,
    IN_RECORD,
    SAMPLE_IS_NOT_FINITE
}
