package org.beachmark.fracture.growth;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    GEOMETRY_FACTOR,
    FACTOR_ON_STRESS,
    RESIDUAL_STRESS,
    FRACTURE_TOUGHNESS,
    GROWTH_LAW,
    PARIS_EXPONENT,
    THRESHOLD,
    PARIS_COEFFICIENT
}
