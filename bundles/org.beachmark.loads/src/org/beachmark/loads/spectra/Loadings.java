package org.beachmark.loads.spectra;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/** A spectrum as a loading, with neither means nor an order. */
public final class Loadings {
    private static final Quantity RATE = new Quantity(Messages.CYCLE_RATE.text());

    private Loadings() {}

    /** It gives a life in cycles alone. */
    public static StressCycles of(Spectrum spectrum) {
        return new StressCycles(spectrum, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
    }

    /** With so many cycles of all ranges in a second, which gives a life in years. */
    public static StressCycles of(Spectrum spectrum, double cyclesPerSecond) {
        double rate = RATE.checked(NumberType.positive(Dimension.RATE), cyclesPerSecond);
        return new StressCycles(spectrum, OptionalDouble.empty(), OptionalDouble.of(rate), Optional.empty());
    }
}
