package org.beachmark.reliability.internal.formulas;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    HAS_CHARACTERS_LIMIT,
    ONE_OF,
    IS_NESTED_MORE_THAN_DEEP,
    NUMBER_PI_VARIABLE_OR_FUNCTION,
    COMMA_AND_ANOTHER_ARGUMENT,
    CLOSING_BRACKET,
    AT_CHARACTER_STANDS,
    IT_ENDS_TOO_SOON
}
