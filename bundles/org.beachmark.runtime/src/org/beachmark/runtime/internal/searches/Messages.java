package org.beachmark.runtime.internal.searches;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    GIVE_EXACTLY_ONE_OF_AT_LEAST,
    NOWHERE_FROM_TO_IS_IT_RUNS,
    VALUE_WITH,
    REQUIREMENT_IS_MET_AT_VERY_END,
    FURTHER_ALONG_RANGE_REQUIREMENT,
    TO,
    REQUIRED,
    REQUIREMENT,
    SOLUTION,
    WHERE_CURVE_IS_MISSING_VALUE,
    CASES,
    LOWEST,
    HIGHEST
}
