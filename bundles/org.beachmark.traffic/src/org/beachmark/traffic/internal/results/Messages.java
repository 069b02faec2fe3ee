package org.beachmark.traffic.internal.results;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    INFLUENCE_LINE,
    LANE,
    AXLES_OF,
    GOVERNING_VEHICLE,
    STRESS_HISTORY,
    TRAVEL,
    NOMINAL_STRESS,
    PLACE_OF_LOAD,
    ORDINATE,
    SHARE_OF_DAMAGE,
    DAMAGE_BY_VEHICLE,
    VEHICLE,
    SHARE_OF_TRAFFIC,
    CYCLES_EACH,
    LARGEST_NOMINAL_RANGE,
    CYCLES_IN_FILE,
    CYCLES_FOR_EACH_VEHICLE,
    CYCLES_A_YEAR,
    WORSE_DIRECTION,
    DIRECTION,
    CYCLES_ARE_CLASSED,
    COUNT_STEP,
    COUNT_FORMULA
}
