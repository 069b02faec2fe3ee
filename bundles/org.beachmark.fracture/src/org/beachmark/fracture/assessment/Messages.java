package org.beachmark.fracture.assessment;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    CHARPY_ENERGY,
    THICKNESS,
    MEMBRANE_STRESS,
    BENDING_STRESS,
    RESIDUAL_STRESS
}
