package org.beachmark.sn.fitting;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    LIKELIHOOD_DID_NOT_CONVERGE,
    TOLERANCE_FACTOR,
    STRESS_RANGE_OF_TEST,
    CYCLES_OF_TEST,
    ALL_TESTS_ARE_RUN_OUTS_FIT_NEEDS,
    IS_MISSING_FAILURES_LIE_AT_ONE,
    TOO_FEW_FAILURES_FIT_NEEDS,
    RUN_OUT_S_ARE_DRAWN_BUT_NOT,
    LIFE_DOES_NOT_FALL_WITH_STRESS,
    LIFE_DOES_NOT_FALL_WITH_STRESS_IN_THESE,
    STANDARD_DEVIATIONS,
    STRESS_RANGE
}
