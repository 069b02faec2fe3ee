package org.beachmark.reliability.internal.variables;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    BETA_DISTRIBUTION_NEEDS_LO_MEAN,
    DISTRIBUTION_HAS_NEXT_TO_NOTHING,
    CORRELATIONS,
    THERE_ARE_VARIABLES_LIMIT,
    MUST_BE_B_RHO_WITH_TWO,
    AND_ARE_CORRELATED_TWICE_KEEP,
    THEY_CONTRADICT_EACH_OTHER_THEIR,
    THEIR_MATRIX_IS_POSITIVE,
    THESE_TWO_DISTRIBUTIONS_CAN,
    NORMAL_LOGNORMAL_GUMBEL,
    GIVE_UNIT_TO_EACH,
    GIVE_UNIT_TO_EACH_OF_OR_TO_NONE,
    IS_NOT_DISTRIBUTION,
    MEAN_OF_MUST_BE_ABOVE_IT,
    STANDARD_DEVIATION_OF_MUST,
    IN_UPPER_BOUND_MUST_BE_ABOVE
}
