package org.beachmark.reliability.internal.inspection;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    WITH_PROBABILITY_OF_LIFE_IS_NOT,
    EVERY_SAMPLED_LIFE_IS_UNLIMITED,
    NEARLY_EVERY_LIFE_IS_UNLIMITED,
    TOO_FEW_SAMPLES_AGREE
}
