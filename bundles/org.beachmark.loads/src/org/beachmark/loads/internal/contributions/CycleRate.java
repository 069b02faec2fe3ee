package org.beachmark.loads.internal.contributions;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.rainflow.CycleList;
import org.beachmark.loads.internal.spectra.LevelSpectrum;

/** How fast the cycles come, which turns a life in cycles into years. */
final class CycleRate {
    static final Parameter<Double> RATE = Parameter.of(
                    "cycle-rate",
                    Messages.CYCLE_RATE_LABEL.text(),
                    NumberType.positive(Dimension.RATE).needingUnit(),
                    Messages.CYCLE_RATE_HELP.text())
            .optional();
    static final Parameter<Double> DURATION = Parameter.of(
                    "duration",
                    Messages.DURATION.text(),
                    NumberType.positive(Dimension.TIME),
                    Messages.DURATION_HELP.text())
            .optional();

    private CycleRate() {}

    /** A loading that has no block of cycles: a constant range or a distribution. */
    static StressCycles endless(Spectrum spectrum, Context context) {
        return new StressCycles(spectrum, OptionalDouble.empty(), given(RATE, context), Optional.empty());
    }

    /** A block of cycles. A rate or a duration that the user gives comes before the record's own duration. */
    static StressCycles block(CycleList counted, OptionalDouble recorded, Context context) {
        LevelSpectrum spectrum = counted.map((range, mean) -> range);
        OptionalDouble rate = given(RATE, context);
        OptionalDouble stated = given(DURATION, context);
        if (rate.isPresent() && stated.isPresent()) {
            throw DURATION.fault(Messages.CANNOT_BE_GIVEN_TOGETHER.text());
        }
        double cycles = spectrum.totalCycles();
        OptionalDouble duration = stated.isPresent() ? stated : recorded;
        if (rate.isEmpty() && duration.isPresent()) {
            rate = OptionalDouble.of(cycles / duration.getAsDouble());
            context.step(new Step(
                    Messages.CYCLE_RATE_LABEL.text(),
                    Messages.CYCLE_RATE_FORMULA.text(),
                    "f = " + Numbers.text(cycles) + " / " + Dimension.TIME.text(duration.getAsDouble()) + " = "
                            + Dimension.RATE.text(rate.getAsDouble()),
                    stated.isPresent() ? "" : Messages.CYCLE_RATE_SOURCE.text()));
        }
        return new StressCycles(
                spectrum,
                OptionalDouble.of(cycles),
                rate,
                counted.hasMeans() ? Optional.of(counted) : Optional.empty());
    }

    private static OptionalDouble given(Parameter<Double> parameter, Context context) {
        return context.values().find(parameter).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
