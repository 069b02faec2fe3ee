package org.beachmark.traffic.internal.counts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.counting.RunningCount;
import org.beachmark.loads.spectra.Spectra;

/**
 * Cycles of stress with their means. They are kept exactly up to a number, and beyond it in fine classes, so that
 * memory stays level. A class keeps its count and its Σ n Δσ³, and the largest cycle stays as it is. Fill it on one
 * thread, then leave it unchanged.
 */
public final class Tally implements RunningCount.Cycles, StressCycles.Means {
    /** More cycles than this are gathered in classes. */
    public static final int MOST_EXACT = 20_000;

    /** A double's exponent and first 9 bits: 512 classes in each doubling of the range, each under 0.2 % wide. */
    private static final int FINE = 43;
    /** Under 1 MPa, 16 classes in each doubling. */
    private static final int COARSE = 48;

    private record Cycle(double range, double mean, double count) {}

    /** The sums of one class. */
    private static final class Sums {
        private double count;
        private double cubes;
        private double means;
    }

    private final List<Cycle> exact = new ArrayList<>();
    private final Map<Long, Sums> classes = new HashMap<>();
    private double count;
    private double largest;
    /** Made once, since every sample of a random life asks for it. */
    private Optional<StressCycles> loading = Optional.empty();

    @Override
    public void add(double range, double mean, double times) {
        count += times;
        if (exact.size() < MOST_EXACT || range > largest) {
            largest = Math.max(largest, range);
            exact.add(new Cycle(range, mean, times));
            return;
        }
        int shift = range < 1 ? COARSE : FINE;
        long ranges = Double.doubleToRawLongBits(range) >>> shift << shift;
        long means = Math.round(mean / Math.max(0.5, Double.longBitsToDouble(ranges) / 16));
        Sums sums = classes.computeIfAbsent(ranges >>> FINE | means << 21, key -> new Sums());
        sums.count += times;
        sums.cubes += times * range * range * range;
        sums.means += times * mean;
    }

    /** Adds the cycles of another tally so many times. */
    public void add(Tally other, double times) {
        if (times > 0) {
            other.cycles().forEach(cycle -> add(cycle.range(), cycle.mean(), times * cycle.count()));
        }
    }

    private List<Cycle> cycles() {
        List<Cycle> all = new ArrayList<>(exact);
        classes.values()
                .forEach(sums -> all.add(new Cycle(
                        Math.min(largest, Math.cbrt(sums.cubes / sums.count)), sums.means / sums.count, sums.count)));
        return all;
    }

    /** The sum of the counts. */
    public double count() {
        return count;
    }

    /** The largest range. */
    public double largest() {
        return largest;
    }

    /** Whether some cycles were gathered in classes. */
    public boolean isClassed() {
        return !classes.isEmpty();
    }

    /** Σ n f(range, mean). */
    public double sum(DoubleBinaryOperator f) {
        double sum = 0;
        for (Cycle cycle : cycles()) {
            sum += cycle.count() * f.applyAsDouble(cycle.range(), cycle.mean());
        }
        return sum;
    }

    /** Σ n Δσ³. */
    public double cubes() {
        return sum((range, mean) -> range * range * range);
    }

    /** Whether another tally holds the same cycles, as far as three sums over them can tell. */
    public boolean isLike(Tally other) {
        DoubleBinaryOperator fifth = (range, mean) -> Math.pow(range, 5);
        DoubleBinaryOperator peaks = (range, mean) -> range * range * (mean + range);
        double scale = 1e-9 * cubes();
        return Math.abs(cubes() - other.cubes()) <= scale
                && Math.abs(sum(peaks) - other.sum(peaks)) <= scale
                && Math.abs(sum(fifth) - other.sum(fifth)) <= scale * largest * largest;
    }

    @Override
    public Spectrum map(DoubleBinaryOperator newRange) {
        List<Cycle> all = cycles();
        if (all.isEmpty()) {
            return Spectra.of(new double[] {0}, new double[] {1});
        }
        double[] ranges = new double[all.size()];
        double[] counts = new double[ranges.length];
        for (int i = 0; i < ranges.length; i++) {
            ranges[i] = newRange.applyAsDouble(all.get(i).range(), all.get(i).mean());
            counts[i] = all.get(i).count();
        }
        return Spectra.of(ranges, counts);
    }

    /** As a loading without a rate. */
    public synchronized StressCycles loading() {
        if (loading.isEmpty()) {
            loading = Optional.of(new StressCycles(
                    map((range, mean) -> range), OptionalDouble.empty(), OptionalDouble.empty(), Optional.of(this)));
        }
        return loading.get();
    }
}
