package org.beachmark.cli.internal.flags;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    RANGE_BETA_WITH_MAX_RANGE_LEVELS,
    CONSTANT_STRESS_RANGE,
    BETA_SPECTRUM_IS_MOSTLY_LOW,
    TYPED_SPECTRUM,
    FILE_WITH_COLUMNS_RANGE,
    STRESS_OR_STRAIN_RECORD_RAINFLOW,
    GIVE_EXACTLY_ONE_LOADING,
    PRINTS_JSON_IN_PLACE_OF_TEXT,
    ALSO_WRITES_REPORT_WITH_CHARTS,
    WOULD_HOLD_HTML_GIVE_NAME,
    WITH,
    DEFAULT,
    HAS_NO_USE_WITH_OTHER_FLAGS,
    COULD_BELONG_TO_USE_STUDY,
    OR,
    MUST_BE,
    SHOWS_THIS_HELP,
    SHOWS_VERSION,
    IS_EMPTY_GIVE_VALUE_OR_LEAVE
}
