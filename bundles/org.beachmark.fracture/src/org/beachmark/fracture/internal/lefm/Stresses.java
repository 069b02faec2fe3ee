package org.beachmark.fracture.internal.lefm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.SameCycles;
import org.beachmark.core.internal.spectral.GaussianStress;
import org.beachmark.loads.spectra.Loadings;
import org.beachmark.loads.spectra.Spectra;

/**
 * The stresses that a crack meets, in MPa.
 *
 * @param spectrum the loading's ranges after the factor and the joint, divided by the factor again
 * @param factor on all of the loading, but not on the static or the residual stress
 */
public record Stresses(StressCycles loading, JointStress joint, Spectrum spectrum, double factor, Level level) {
    /** The cycles that stand for a continuous spectrum whose R changes with the range. */
    private static final int BINS = 1000;

    /**
     * How high the cycles lie.
     *
     * @param ratio the applied R of every cycle, in place of any means
     * @param steady a nominal static stress, added to the loading's own means
     * @param residualGiven even over the crack. It shifts Kmax and Kmin, but not the load on the section.
     */
    public record Level(Optional<Double> ratio, Optional<Double> steady, Optional<Double> residualGiven) {

        /** The residual stress; 0 if none is given. */
        public double residual() {
            return residualGiven.orElse(0.0);
        }

        /** Whether anything is said of how high the cycles lie. */
        public boolean isGiven() {
            return ratio.isPresent() || steady.isPresent() || residualGiven.isPresent();
        }
    }

    /** Entries of so many equal cycles each, with their ranges and their applied peaks. */
    public record Cycles(double[] ranges, double[] peaks, double[] counts) {
        /** The same with every stress negated, as a tip meets them that a negative load opens. */
        Cycles reversed() {
            double[] troughs = new double[peaks.length];
            Arrays.setAll(troughs, i -> ranges[i] - peaks[i]);
            return new Cycles(ranges, troughs, counts);
        }

        /** The same pass, begun so many cycles into one entry. */
        public Cycles from(int entry, double skipped) {
            int size = counts.length;
            int[] order = IntStream.range(0, skipped > 0 ? size + 1 : size)
                    .map(i -> (entry + i) % size)
                    .toArray();
            double[] turned = picked(counts, order);
            if (skipped > 0) {
                turned[0] -= skipped;
                turned[size] = skipped;
            }
            return new Cycles(picked(ranges, order), picked(peaks, order), turned);
        }

        private static double[] picked(double[] values, int[] order) {
            return Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
        }

        double highestPeak() {
            return Arrays.stream(peaks).max().orElse(0);
        }
    }

    /**
     * How far the applied stress goes.
     *
     * @param peak the highest stress
     * @param reversed the lowest stress, negated: above 0 if the loading goes into compression
     */
    record Reach(double peak, double reversed) {
        /** For a problem in which the height of the cycles does not matter. */
        static final Reach NONE = new Reach(0, 0);
    }

    /** A nominal loading in a joint. The factor acts first, since it decides whether a bolted joint slips. */
    public static Stresses of(StressCycles loading, JointStress joint, double factor, Level level) {
        GaussianStress.of(loading).ifPresent(GaussianStress::checkDistribution);
        Spectrum nominal = loading.spectrum();
        Spectrum governing = joint.isProportional()
                ? Spectra.scaled(nominal, joint.governing(1))
                : Spectra.mapped(nominal, range -> joint.governing(factor * range) / factor);
        return new Stresses(loading, joint, governing, factor, level);
    }

    /** A constant range at a stress ratio. */
    public static Stresses constant(double range, double ratio) {
        Spectrum spectrum = Spectra.constant(range);
        return new Stresses(
                Loadings.of(spectrum),
                nominal -> nominal,
                spectrum,
                1,
                new Level(Optional.of(ratio), Optional.empty(), Optional.empty()));
    }

    /** The same with the loading multiplied. */
    public Stresses scaled(double more) {
        return joint.isProportional()
                ? new Stresses(loading, joint, spectrum, factor * more, level)
                : of(loading, joint, factor * more, level);
    }

    /** A constant nominal range of 1 in place of the loading. */
    Stresses ofUnitRange() {
        return of(Loadings.of(Spectra.constant(1)), joint, 1, level);
    }

    /** Whether every cycle keeps its R when the loading is multiplied. */
    boolean keepsItsRatios() {
        return level.residual() == 0
                && (level.ratio().isPresent()
                        || joint.isProportional() && level.steady().orElse(0.0) == 0);
    }

    /** The largest range. */
    public double maxRange() {
        return factor * spectrum.maxRange();
    }

    /** The loading's order, if it has one. */
    public Optional<StressCycles.Sequence> sequence() {
        return loading.means().flatMap(StressCycles.Means::sequence);
    }

    /** Over all cycles. */
    Reach reach() {
        if (hasOwnMeans()) {
            Cycles all = cycles();
            return new Reach(all.highestPeak(), all.reversed().highestPeak());
        }
        double peak = peak(maxRange(), commonMean());
        return new Reach(peak, maxRange() - peak);
    }

    /** The largest applied stress in tension or in compression. */
    double largestMagnitude() {
        Reach reach = reach();
        return Math.max(reach.peak(), reach.reversed());
    }

    /** Whether no cycle's applied R is below that, nor its peak below 0. */
    boolean staysAbove(double ratio) {
        if (level.ratio().isPresent()) {
            return level.ratio().get() >= ratio;
        }
        Cycles all = cycles();
        return IntStream.range(0, all.peaks().length).allMatch(i -> all.peaks()[i] * (1 - ratio) >= all.ranges()[i]);
    }

    /** The nominal mean of cycles that have none of their own. */
    private double commonMean() {
        return GaussianStress.meanOf(loading).orElse(0);
    }

    private boolean hasOwnMeans() {
        return level.ratio().isEmpty() && loading.means().isPresent();
    }

    private double peak(double range, double nominalMean) {
        if (level.ratio().isPresent()) {
            return range / (1 - level.ratio().get());
        }
        if (Double.isNaN(nominalMean)) {
            throw LifeQuantities.RATIO.fault(Messages.IS_MISSING_AND_SPECTRUM_LACKS.text());
        }
        return range / 2
                + joint.governing(1) * (factor * nominalMean + level.steady().orElse(0.0));
    }

    /** The cycles in their order, or else in any order and with their shares for counts. */
    public Cycles cycles() {
        if (sequence().isPresent()) {
            StressCycles.Sequence order = sequence().get();
            return own(order.size(), order::range, order::mean, order::count);
        }
        if (hasOwnMeans()) {
            // Each row is mapped to its own number, so the spectrum of those numbers gives the rows' shares.
            List<double[]> rows = new ArrayList<>();
            DoubleUnaryOperator shareAbove = loading.means()
                    .get()
                    .map((range, mean) -> {
                        rows.add(new double[] {range, mean});
                        return rows.size();
                    })
                    .moment(0);
            return own(
                    rows.size(),
                    i -> rows.get(i)[0],
                    i -> rows.get(i)[1],
                    i -> shareAbove.applyAsDouble(i) - shareAbove.applyAsDouble(i + 1));
        }
        return unordered();
    }

    /** The levels of the spectrum; for a continuous one, narrow bins that keep Σ p Δσ³. */
    private Cycles unordered() {
        Spectrum nominal = loading.spectrum();
        double[] levels = nominal.levels();
        boolean binned = levels.length == 0 && nominal.maxRange() > 0;
        double[] tops =
                binned ? Arrays.copyOfRange(Numbers.linearGrid(0, nominal.maxRange(), BINS + 1), 1, BINS + 1) : levels;
        double[] shares = within(nominal.moment(0), tops);
        double[] cubes = within(nominal.moment(3), tops);
        IntToDoubleFunction range = i -> binned && shares[i] > 0
                ? Math.max(tops[i] - tops[0], Math.min(tops[i], Math.cbrt(cubes[i] / shares[i])))
                : tops[i];
        double mean = commonMean();
        return listed(tops.length, range, i -> mean, i -> shares[i]);
    }

    private static double[] within(DoubleUnaryOperator above, double[] tops) {
        return IntStream.range(0, tops.length)
                .mapToDouble(i ->
                        Math.max(0, above.applyAsDouble(i == 0 ? -1 : tops[i - 1]) - above.applyAsDouble(tops[i])))
                .toArray();
    }

    /** Cycles that come from the loading's means, and so may disagree with its spectrum. */
    private Cycles own(int size, IntToDoubleFunction range, IntToDoubleFunction mean, IntToDoubleFunction count) {
        SameCycles.check(loading.spectrum(), size, range, count);
        return listed(size, range, mean, count);
    }

    private Cycles listed(int size, IntToDoubleFunction range, IntToDoubleFunction mean, IntToDoubleFunction count) {
        int[] kept =
                IntStream.range(0, size).filter(i -> count.applyAsDouble(i) > 0).toArray();
        double[] ranges = Arrays.stream(kept)
                .mapToDouble(i -> joint.isProportional()
                        ? factor * joint.governing(range.applyAsDouble(i))
                        : joint.governing(factor * range.applyAsDouble(i)))
                .toArray();
        double[] peaks = IntStream.range(0, kept.length)
                .mapToDouble(i -> peak(ranges[i], mean.applyAsDouble(kept[i])))
                .toArray();
        return new Cycles(ranges, peaks, Arrays.stream(kept).mapToDouble(count).toArray());
    }
}
