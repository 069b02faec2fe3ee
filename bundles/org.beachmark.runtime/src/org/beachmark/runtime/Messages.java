package org.beachmark.runtime;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    THIS_ANALYSIS_HAS_NO_USE,
    HAS_NO_USE_WITH_OTHER_CHOICES,
    SEARCH_TAKES_ONE_BOUND_AND_THIS,
    IS_EMPTY_GIVE_VALUE_OR_LEAVE,
    IS_GIVEN_TWICE,
    PART_HAS_NO_EFFECT,
    IS_SET_BY_PROPOSAL
}
