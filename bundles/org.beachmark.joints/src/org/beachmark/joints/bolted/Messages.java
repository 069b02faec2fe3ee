package org.beachmark.joints.bolted;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    THICKNESS,
    NUMBER_OF_BOLTS,
    BOLT_DIAMETER,
    PRETENSION,
    SLIP_COEFFICIENT,
    LOAD_RANGE
}
