package org.beachmark.ui.help.internal.pages;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    USING_BEACHMARK,
    THEORY,
    PROGRAMMING,
    NOT_TRANSLATED,
    PAGE_CANNOT_BE_READ
}
