package org.beachmark.reliability.internal.inspection;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    POD_LABEL,
    POD_HELP,
    POD_SIZE_LABEL,
    POD_SIZE_HELP,
    POD_SHAPE_LABEL,
    SIZING_ERROR_LABEL,
    SIZING_ERROR_HELP,
    WITH_PROBABILITY_OF_LIFE_IS_NOT,
    EVERY_SAMPLED_LIFE_IS_UNLIMITED,
    NEARLY_EVERY_LIFE_IS_UNLIMITED,
    TOO_FEW_SAMPLES_AGREE,
    EN_FROM_SECONDARY_SOURCES_NOT,
    JCSS_PROBABILISTIC_MODEL_CODE,
    TARGET_LABEL,
    TARGET_HELP,
    TARGET_BETA_LABEL,
    BASIS_LABEL,
    BASIS_HELP,
    TARGET_NUMBERS,
    TARGET_TARGET_NUMBERS
}
