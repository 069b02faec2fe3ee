package org.beachmark.charts.internal;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    NO_FINITE_VALUES_TO_DRAW,
    OF_POINTS_ARE_DRAWN,
    AND_MORE_SERIES,
    AT_POINTER
}
