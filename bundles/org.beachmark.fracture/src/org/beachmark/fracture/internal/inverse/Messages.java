package org.beachmark.fracture.internal.inverse;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    NO_INITIAL_CRACK_LASTS_THAT_LONG,
    NO_INITIAL_CRACK_GIVES_THAT_LIFE,
    NO_INITIAL_CRACK_GIVES_THAT_LIFE_AT_CRACK_UP,
    NO_INITIAL_CRACK_BELOW_AF_FAILS
}
