package org.beachmark.loads.internal.results;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    BIN_WIDTH_LABEL,
    BIN_WIDTH_HELP,
    LIST_LIMIT_LABEL,
    LIST_LIMIT_HELP,
    SLOPE_LABEL,
    SLOPE_HELP,
    IS_TOO_NARROW_FOR_RANGE_OF_THERE,
    RANGE_MEAN_MATRIX,
    UNDER_CYCLES,
    TO_CYCLES
}
