package org.beachmark.ui.help.internal;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    TITLE,
    BACK,
    FORWARD,
    SEARCH,
    NOTHING_FOUND,
    SECTIONS_FOUND,
    LEAVES_THE_MANUAL,
    PICTURE_CANNOT_BE_SHOWN,
    COPY
}
