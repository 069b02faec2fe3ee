package org.beachmark.core.extensions;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    MUST_BE_AT_LEAST_ZERO,
    MUST_BE_ABOVE_ZERO,
    CYCLES_IN_PASS,
    CYCLE_RATE,
    FATIGUE_LIMIT,
    ALLOWED_DAMAGE,
    FACTOR_ON_LINE,
    PIECE_IS_NO_LINE,
    SHARE_OF_VEHICLES,
    AXLE_LOAD,
    AXLE_DISTANCE,
    VEHICLE_HAS_NO_AXLES,
    SPACINGS_DO_NOT_FIT,
    AXLE_SPACING,
    SCALE_OF_RANGES,
    SHAPE_OF_RANGES
}
