package org.beachmark.core.internal;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    FIXED_SLOPE,
    METHOD_LABEL,
    METHOD_HELP,
    SLOPE_LABEL,
    SLOPE_HELP,
    SLOPE_M,
    SCATTER_S_OF_LOG_N,
    CORRELATION_R,
    FAILURES,
    RUN_OUTS,
    MEAN_STRENGTH,
    LOWER_STRENGTH,
    FITTED_LINES,
    TIME,
    BOUND,
    PASSES,
    IS_GIVEN_ONLY_IN,
    YEARS_NEED_RATE,
    FEW_CYCLES,
    MUST_BE_GOT,
    DOUBTFUL_QUANTITY,
    OUTPUT_LABEL,
    OUTPUT_HELP,
    LARGEST_RANGES_DISAGREE,
    EQUIVALENT_RANGES_DISAGREE,
    SEED_LABEL,
    SEED_HELP,
    CYCLES,
    ENDED_AS,
    FROM,
    RUN_OUT,
    FAILURE,
    SPECIMENS,
    OPTION_METHOD_LEAST_SQUARES,
    OPTION_METHOD_LIKELIHOOD
}
