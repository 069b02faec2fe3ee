package org.beachmark.loads.internal.rainflow;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    RECORD_HAS_OVER_CYCLES_MORE_THAN,
    RECORD_LEAVES_OVER_TURNING
}
