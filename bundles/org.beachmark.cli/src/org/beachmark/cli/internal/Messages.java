package org.beachmark.cli.internal;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    FAILED_WITH,
    STANDARD_OUTPUT_COULD_NOT,
    FATIGUE_AND_RELIABILITY_OF_STEEL,
    SEE_HELP,
    UNEXPECTED_VALUE_WITH_SPACE,
    UNKNOWN_COMMAND_COMMANDS,
    UNKNOWN_FLAG,
    UNKNOWN_FLAG_SIMILAR,
    IS_GIVEN_TWICE,
    NEEDS_A_VALUE,
    IS_MISSING,
    LANGUAGE_MUST_BE
}
