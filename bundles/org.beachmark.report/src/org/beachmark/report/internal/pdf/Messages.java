package org.beachmark.report.internal.pdf;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    PAGE_OF,
    CONTINUED
}
