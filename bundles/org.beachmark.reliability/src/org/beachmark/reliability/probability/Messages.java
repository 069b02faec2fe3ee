package org.beachmark.reliability.probability;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    RANDOM_VARIABLES,
    NUMBER_OF_SAMPLES,
    GIVE_AT_LEAST_ONE_AND_EACH_NAME
}
