package org.beachmark.numerics.internal;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    IS_BEYOND_RANGE_OF_NUMBERS_CHECK,
    DID_NOT_CONVERGE_ITS_RELATIVE,
    SEARCH_FOR_ROOT_DID_NOT_CONVERGE
}
