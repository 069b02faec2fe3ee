package org.beachmark.sn.internal.results;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    SLOPE_ABOVE_MPA,
    DAMAGE_STEP,
    DAMAGE_NUMBERS,
    DAMAGE_WORKING_DAMAGE_NUMBERS,
    D_IN_CYCLES,
    DAMAGE_SOURCE,
    LIFE_STEP,
    LIFE_FORMULA,
    LIFE_NUMBERS,
    UTILISATION_STEP,
    UTILISATION_FORMULA,
    UTILISATION_SOURCE,
    UNDAMAGED_FORMULA,
    DAMAGE_BY_STRESS_RANGE,
    RANGES_UP,
    RANGE,
    CYCLES_N,
    ENDURANCE_N,
    DAMAGE_N_N,
    DAMAGE_BY_RANGE,
    STRESS_RANGE,
    IN_BINS,
    OF_EACH_LEVEL,
    DESIGN_CURVE,
    UNDER_CHOSEN_RULE,
    CYCLES_OF_THIS_RANGE_OR_MORE,
    CYCLES,
    CURVE,
    FAILURE,
    MEAN_S,
    FAILURES,
    RUN_OUTS,
    BAND_OF_LINE
}
