package org.beachmark.core.internal.distributions;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    NAME_ALL_OR_NONE,
    NO_SUCH_PARAMETER,
    GIVEN_TWICE,
    NO_SUCH_SET
}
