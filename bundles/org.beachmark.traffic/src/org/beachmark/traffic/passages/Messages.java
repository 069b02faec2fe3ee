package org.beachmark.traffic.passages;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    SPAN,
    PLACE,
    SECTION_MODULUS,
    POINTS,
    POINTS_MUST_RISE,
    VEHICLES_A_YEAR
}
