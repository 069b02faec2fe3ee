package org.beachmark.loads.internal.spectra;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.StressCycles;

/** Cycles in bins that are under 1 % wide and keep Σ Δσ³, so that any number of them takes little memory. */
public final class FineBins {
    /** A bin is the exponent of a range and the first 7 bits of its fraction. */
    private static final int DROPPED_BITS = 45;

    /** The count and Σ Δσ³ of each. */
    private final Map<Long, double[]> bins = new HashMap<>();

    /** Adds cycles of a range in MPa. */
    public void add(double range, double count) {
        double[] sums = bins.computeIfAbsent(Double.doubleToLongBits(range) >> DROPPED_BITS, key -> new double[2]);
        sums[0] += count;
        sums[1] += count * range * range * range;
    }

    /** The cycles as a loading that brings them in so many seconds. */
    public StressCycles over(double seconds) {
        LevelSpectrum.Builder levels = new LevelSpectrum.Builder();
        bins.values().forEach(sums -> levels.add(Math.cbrt(sums[1] / sums[0]), sums[0]));
        LevelSpectrum spectrum = levels.build();
        return new StressCycles(
                spectrum,
                OptionalDouble.empty(),
                OptionalDouble.of(spectrum.totalCycles() / seconds),
                Optional.empty());
    }
}
