package org.beachmark.loads.internal.cleaning;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    ONE_SAMPLE_STANDS_OUT,
    RECORD_ENDS_FROM_WHERE_IT_STARTS,
    FIRST_AT_LOOKS_LIKE_LOGGER_MARK,
    NO_DRIFT_IS_REMOVED_SINCE_RECORD,
    DRIFT_OF_IS_REMOVED_BASELINE,
    GATE_LEAVES_OUT_CYCLES_BELOW,
    SPIKE_IS_LEFT_OUT_UP_TO_HIGH,
    SPIKES_ARE_LEFT_OUT_UP_TO_HIGH
}
