package org.beachmark.loads.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.extensions.SpectralModel;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.spectral.Alternatives;
import org.beachmark.loads.internal.spectral.RandomStress;
import org.beachmark.loads.internal.spectral.Simulation;
import org.beachmark.loads.internal.spectral.State;

/** A spectrum or a PSD as a loading, with neither means nor an order. */
public final class Loadings {
    private static final Quantity RATE = new Quantity(Messages.CYCLE_RATE.text());

    private static final Quantity SHARE = new Quantity(Messages.SHARE_OF_TIME.text());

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

    /** The cycles of a Gaussian stress with that PSD, with their rate. */
    public static StressCycles of(SpectralModel method, PowerSpectrum psd) {
        return of(method, List.of(psd), new double[] {1});
    }

    /** The same for several states, each for its share of the time. Any time that they leave is calm. */
    public static StressCycles of(SpectralModel method, List<PowerSpectrum> states, double[] shares) {
        if (states.size() != shares.length || Arrays.stream(shares).sum() > 1 + 1e-9) {
            throw SHARE.fault(Messages.GIVE_ONE_FOR_EACH_STATE.text());
        }
        NumberType valid = NumberType.of(Dimension.NONE).atLeast(0);
        List<State> all = IntStream.range(0, shares.length)
                .mapToObj(i -> new State("", states.get(i), SHARE.checked(valid, shares[i])))
                .toList();
        return new RandomStress(
                        all, method, OptionalDouble.empty(), Simulation.NONE, Optional.empty(), Alternatives.NONE)
                .cycles();
    }
}
