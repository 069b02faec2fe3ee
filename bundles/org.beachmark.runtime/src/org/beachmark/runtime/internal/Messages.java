package org.beachmark.runtime.internal;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    CURVE,
    AT_E6_CYCLES,
    FATIGUE_LIMIT,
    CUT_OFF,
    SLOPES,
    DESIGN_CURVES_BEFORE_ANY,
    DESIGN_CURVES,
    NAME_AND_DESCRIPTION
}
