package org.beachmark.cli.internal;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    FAILED_WITH,
    STANDARD_OUTPUT_COULD_NOT,
    FATIGUE_AND_RELIABILITY_OF_STEEL,
    BEACHMARK_COMMAND_HELP_LISTS,
    EXIT_STATUS_DONE_BAD_INPUT_DID,
    SEE_HELP,
    UNEXPECTED_VALUE_WITH_SPACE,
    UNKNOWN_COMMAND_COMMANDS,
    UNKNOWN_FLAG,
    UNKNOWN_FLAG_SIMILAR
}
