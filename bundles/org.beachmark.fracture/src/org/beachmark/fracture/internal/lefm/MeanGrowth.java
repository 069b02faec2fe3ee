package org.beachmark.fracture.internal.lefm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.beachmark.core.Progress;
import org.beachmark.core.extensions.GrowthCurve;

/**
 * The mean da/dN in m/cycle over all cycles of a loading, against k = ΔK/Δσ. For one thread.
 *
 * @param onset the k above which some cycle counts
 * @param highestRatio the highest R among the cycles that can count; 0 if the law does not ask for it
 */
record MeanGrowth(DoubleUnaryOperator rate, double onset, double highestRatio) {
    /** So many kinds of cycle are summed anew at each call. */
    static final int FEW = 64;

    /** At a tip whose residual stress, in the loading's terms, is that. */
    static MeanGrowth of(GrowthCurve law, Stresses stresses, double residual, Progress progress) {
        if (!law.dependsOnRatio()) {
            return ofOneCurve(law, stresses, 0);
        }
        Stresses.Level level = stresses.level();
        if (level.ratio().isPresent() && residual == 0 && stresses.spectrum().levels().length == 0) {
            return ofOneCurve(
                    law.atRatio(level.ratio().get()), stresses, level.ratio().get());
        }
        return of(law, stresses.cycles(), residual, progress);
    }

    /** The same for a law with R, from the cycles themselves. */
    static MeanGrowth of(GrowthCurve law, Stresses.Cycles cycles, double residual, Progress progress) {
        double total = Arrays.stream(cycles.counts()).sum();
        Term[] terms = IntStream.range(0, cycles.ranges().length)
                .mapToObj(i -> {
                    double range = cycles.ranges()[i];
                    double peak = cycles.peaks()[i] + residual;
                    GrowthCurve curve = Rates.forCycle(law, range, peak);
                    return new Term(curve, range, peak, cycles.counts()[i] / total, curve.threshold() / range);
                })
                .filter(term -> Double.isFinite(term.onset()))
                .sorted(Comparator.comparingDouble(Term::onset))
                .toArray(Term[]::new);
        double critical = law.toughness()
                / Arrays.stream(terms).mapToDouble(Term::peak).max().orElse(1);
        return new MeanGrowth(
                new Sum(terms, critical, progress),
                terms.length == 0 ? Double.POSITIVE_INFINITY : terms[0].onset(),
                Arrays.stream(terms)
                        .mapToDouble(term -> 1 - term.range() / term.peak())
                        .max()
                        .orElse(0));
    }

    private static MeanGrowth ofOneCurve(GrowthCurve curve, Stresses stresses, double ratio) {
        DoubleUnaryOperator mean = curve.meanRate(stresses.spectrum());
        double onset = stresses.maxRange() > 0 ? curve.threshold() / stresses.maxRange() : Double.POSITIVE_INFINITY;
        return new MeanGrowth(k -> k > onset ? mean.applyAsDouble(k * stresses.factor()) : 0, onset, ratio);
    }

    /** Cycles of one range and one R, which count above the k of their onset. */
    private record Term(GrowthCurve curve, double range, double peak, double share, double onset) {}

    /**
     * The sum over the terms. Where many count, it is taken at values of k 0.25 % apart, and is linear between them.
     */
    private static final class Sum implements DoubleUnaryOperator {

        private static final double SPACING = Math.log(1.0025);

        private final Term[] terms;
        private final double critical;
        private final Progress progress;
        private final Map<Integer, Double> known = new HashMap<>();

        Sum(Term[] terms, double critical, Progress progress) {
            this.terms = terms;
            this.critical = critical;
            this.progress = progress;
        }

        @Override
        public double applyAsDouble(double k) {
            if (terms.length <= FEW || k <= terms[FEW].onset()) {
                return exact(k);
            }
            int node = (int) Math.floor(Math.log(k) / SPACING);
            double low = Math.exp(node * SPACING);
            double high = Math.exp((node + 1) * SPACING);
            if (high >= critical) {
                return exact(k);
            }
            double below = known.computeIfAbsent(node, key -> exact(low));
            double above = known.computeIfAbsent(node + 1, key -> exact(high));
            return below + (above - below) * (k - low) / (high - low);
        }

        private double exact(double k) {
            progress.checkCancelled();
            double sum = 0;
            for (int i = 0; i < terms.length && k > terms[i].onset(); i++) {
                sum += terms[i].share() * terms[i].curve().rate(k * terms[i].range());
            }
            return sum;
        }
    }
}
