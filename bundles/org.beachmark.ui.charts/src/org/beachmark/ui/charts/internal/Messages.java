package org.beachmark.ui.charts.internal;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    SHOW_CHARTS_WITH,
    STANDARD_VIEW_SHOWS_THE_REST,
    VIEW_FAILED
}
