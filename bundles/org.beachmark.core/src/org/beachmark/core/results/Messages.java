package org.beachmark.core.results;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    TABLE_ENTRY_CAME_OUT,
    CAME_OUT_AS_CHECK_INPUTS
}
