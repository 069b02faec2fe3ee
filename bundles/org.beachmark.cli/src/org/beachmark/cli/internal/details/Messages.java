package org.beachmark.cli.internal.details;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    SEARCHES_DETAILS,
    GIVE_IT_AS_CURVE,
    WORDS_OR_ID,
    NEEDS_ONE_DETAIL
}
