package org.beachmark.loads.internal.days;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    ZONE_LABEL,
    ZONE_HELP,
    IS_NO_ZONE,
    GAP_LABEL,
    GAP_HELP,
    HAS_NO_DATES,
    ROW_HAS_NO_TIME,
    TIME_IS_NOT_IN_ZONE,
    TIME_RUNS_BACKWARDS,
    FAULT_OF_INPUT,
    ON_GAUGE,
    HAS_NO_GAUGE,
    COLUMN_IS_NO_GAUGE,
    COUNT_IS_TOO_LARGE,
    DEAD_AFTER_LABEL,
    DEAD_AFTER_HELP
}
