package org.beachmark.core.internal;

import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;

/** What makes a sampled result repeatable. */
public final class Seed {
    /** The seed of a sampled result. */
    public static final Parameter<Double> SEED = Parameter.of(
                    "seed",
                    "Seed",
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1e15).whole(),
                    "The same seed gives the same result, on any number of threads.")
            .withDefault("1");

    private Seed() {}
}
