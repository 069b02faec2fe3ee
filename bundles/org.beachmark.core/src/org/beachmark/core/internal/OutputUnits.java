package org.beachmark.core.internal;

import java.util.stream.Stream;
import org.beachmark.core.results.Output;
import org.beachmark.core.units.Dimension;

/** The units in which a bound on an output may be typed. */
public final class OutputUnits {
    /** Time, with a bare number in years. */
    public static final Dimension YEARS = Dimension.of(Messages.TIME.text(), "years")
            .with("months", 1.0 / 12, "month")
            .with("days", 1 / 365.25, "day")
            .with("year", 1);

    private OutputUnits() {}

    /** The dimension whose base unit is the output's. */
    public static Dimension of(Output output) {
        return Stream.of(YEARS, Dimension.STRESS, Dimension.LENGTH, Dimension.FORCE)
                .filter(known -> known.unit().equals(output.unit()))
                .findFirst()
                .orElse(Dimension.of(Messages.BOUND.text(), output.unit()));
    }
}
