package org.beachmark.runtime.internal.details;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    FILLER_WORDS,
    NONE_IS_FOUND,
    FOUND,
    FOUND_IN_PART,
    NONE_IS_CHECKED,
    DETAILS,
    DETAIL_TITLE,
    HAS_NO_USE,
    NO_DIMENSIONS,
    NEEDS_DIMENSIONS,
    DETAIL,
    CATEGORY,
    RESTS_ON,
    DESCRIPTION
}
