package org.beachmark.core.internal;

import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;

/** What makes a sampled result repeatable. */
public final class Seed {
    /** The seed of a sampled result. */
    public static final Parameter<Double> SEED = Parameter.of(
                    "seed",
                    Messages.SEED_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1e15).whole(),
                    Messages.SEED_HELP.text())
            .withDefault("1")
            .inGroup(Groups.SAMPLING);

    private Seed() {}
}
