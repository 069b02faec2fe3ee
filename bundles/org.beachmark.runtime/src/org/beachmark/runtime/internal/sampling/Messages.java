package org.beachmark.runtime.internal.sampling;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    IS_RANDOM_TWICE_KEEP_ONE,
    NO_INPUT_IS_RANDOM_GIVE_AT_LEAST,
    PROPOSES_ANOTHER_HERE_SELECT_ONE,
    FIT_IS_HELD,
    OWN_VALUE_IS_NOT_USED,
    OWN_VALUE_SERVES_FIT_ALONE,
    QUESTION_TAKES_NO_STRUCTURE,
    STRUCTURE_HAS_ANOTHER_ANALYSIS,
    DIFFERS_BY_DETAIL
}
