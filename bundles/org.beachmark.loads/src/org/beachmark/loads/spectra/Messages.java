package org.beachmark.loads.spectra;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    CYCLE_RATE,
    STRESS_RANGE,
    COUNT,
    SHAPE_PARAMETER,
    FACTOR_ON_STRESS,
    GIVE_ONE_FOR_EACH_RANGE,
    GIVE_ONE_FOR_EACH_SPECTRUM,
    FREQUENCY,
    DENSITY,
    DAMPING,
    SAMPLE,
    SHARE_OF_TIME,
    GIVE_ONE_FOR_EACH_FREQUENCY,
    GIVE_ONE_FOR_EACH_STATE
}
