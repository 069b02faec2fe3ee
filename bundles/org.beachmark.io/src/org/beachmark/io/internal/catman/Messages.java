package org.beachmark.io.internal.catman;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    IS_OF_OLD_VERSION,
    ITS_HEADER_IS_DAMAGED,
    IS_CUT_SHORT,
    IT_IS_OR_FOLLOWS_TEXT,
    IT_LIES_AFTER_CUT,
    HAS_OVERFLOW_IN_TWO_BYTES
}
