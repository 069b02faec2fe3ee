package org.beachmark.traffic.internal.service;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    MODEL_GOES_WITH_LAMBDA,
    LENGTH_IS_OVERRIDDEN,
    MODEL_TESTS_FOR_UNLIMITED_LIFE
}
