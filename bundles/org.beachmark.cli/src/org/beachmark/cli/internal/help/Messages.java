package org.beachmark.cli.internal.help;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    EXAMPLE,
    FILES_ARE_IN,
    USAGE,
    FLAGS,
    COMMAND,
    COMMANDS,
    ARGUMENTS,
    OTHER_FLAGS,
    GENERAL,
    HEADING,
    MORE_FLAGS,
    COMMAND_HELP,
    EXIT_STATUS,
    LANGUAGE_HELP,
    NOTE_ON_TRANSLATION,
    OUTPUT,
    RECORD,
    COUNTING,
    CRACK,
    GROWTH_LAW,
    GEOMETRY,
    LOADING,
    TRAFFIC,
    FLAW,
    STEEL,
    CURVE,
    SERVICE,
    CODE,
    DIMENSIONS,
    JOINT,
    FIT,
    SPECIMENS,
    OSCILLATOR,
    GROUND_MOTION,
    LIMIT_STATE,
    METHOD,
    TABLE
}
