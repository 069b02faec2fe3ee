package org.beachmark.runtime.internal.cases;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    DRAWS_ON_PART_THAT_DRAWS_ON_IT,
    THIS_ANALYSIS,
    NAMED_PART,
    NEEDS_WITH,
    ANALYSIS_HAS_NO_OUTPUT_IT_HAS,
    ANALYSIS_HAS_NO_INPUT_IT_HAS,
    IS_NOT_QUANTITY_THAT_CAN_TAKE,
    IS_NOT_IN_USE_WITH_OTHER_CHOICES,
    CHOICE_IS_SET_ASIDE,
    NEEDS_OTHER_PARTS_AND_SO_CAN,
    IS_LEFT_OUT_OF_COMPARISON,
    DETAIL_DOES_NOT_USE,
    ASKS_FOR_UNDECLARED_ROLE,
    PROPOSED,
    VARIED,
    TYPED_INTO_STUDY,
    GIVEN_AS,
    DEFAULT,
    HAS_NO_USE_WITH_OTHER_CHOICES,
    AT,
    ANALYSIS_DOES_NOT,
    LOAD_MODEL_IS_NOT_USED
}
