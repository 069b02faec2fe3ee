package org.beachmark.fracture.internal.lefm;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.Progress;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.numerics.internal.Quadrature;

/**
 * Growth of a crack under a well-mixed spectrum, without load interaction (Yamada):
 *
 * <pre>N = ∫ da / Σ p (da/dN)(k(a) Δσ), summed over Δσ > ΔKth / k(a)</pre>
 *
 * <p>N counts every cycle, the harmless ones too. The integral runs over ln a, piece by piece between the sizes at
 * which a level starts to count. Its cost follows the number of those levels, never the number of cycles.
 */
public final class CrackGrowth {
    private static final String SUBJECT = Messages.CRACK_GROWTH_LIFE.text();

    private static final int FEW_LEVELS = 32;

    /** In ln a. */
    private static final double SHORT = 0.1;

    private final CrackPath path;
    private final double threshold;
    private final double maxRange;
    private final double[] levels;
    private final DoubleUnaryOperator meanRate;
    private final Progress progress;

    /** Prepares the spectrum's sums. The last argument is called often, and may throw to stop the work. */
    public CrackGrowth(CrackPath path, GrowthCurve law, Spectrum spectrum, Progress progress) {
        this(path, law.threshold(), spectrum.maxRange(), spectrum.levels(), law.meanRate(spectrum), progress);
    }

    private CrackGrowth(
            CrackPath path,
            double threshold,
            double maxRange,
            double[] levels,
            DoubleUnaryOperator meanRate,
            Progress progress) {
        this.path = path;
        this.threshold = threshold;
        this.maxRange = maxRange;
        this.levels = levels;
        this.meanRate = meanRate;
        this.progress = progress;
    }

    /** Growth with every cycle of one range. */
    public static CrackGrowth constant(CrackPath path, GrowthCurve law, double range, Progress progress) {
        return new CrackGrowth(path, law.threshold(), range, new double[0], k -> law.rate(k * range), progress);
    }

    /** The same growth with every range multiplied. */
    public CrackGrowth scaled(double factor) {
        return new CrackGrowth(path.scaled(factor), threshold, maxRange, levels, meanRate, progress);
    }

    /** The range in MPa that ranges must exceed to count at a size: ΔKth / k(a). At a0, the fatigue limit. */
    public double cutOff(double size) {
        return threshold / path.k(size);
    }

    /** The size at which no range counts any more; a0 if the crack never starts. Empty if it reaches af. */
    public OptionalDouble arrestSize() {
        return path.firstSize(maxRange, threshold, false);
    }

    /** The size af, or one just short of an arrest, which a continuous spectrum takes for ever to reach. */
    public double lastSize() {
        return arrestSize().stream()
                .map(arrest -> arrest - 0.01 * (arrest - path.from()))
                .findFirst()
                .orElse(path.to());
    }

    /** The first size at which a range counts, if the crack gets there. */
    public OptionalDouble wakingSize(double range) {
        OptionalDouble size = path.firstSize(range, threshold, true);
        return size.orElse(0) < arrestSize().orElse(Double.POSITIVE_INFINITY) ? size : OptionalDouble.empty();
    }

    /** The mean da/dN in m/cycle at a size before any arrest. */
    public double rate(double size) {
        return meanRate.applyAsDouble(path.k(size));
    }

    /** The cycles from a0 to af; infinite if the crack arrests. */
    public double life() {
        return arrestSize().isPresent() ? Double.POSITIVE_INFINITY : cyclesTo(path.to())[0];
    }

    /** The cycles from a0 to each of some rising sizes, all on the path and before any arrest. */
    public double[] cyclesTo(double... sizes) {
        DoubleUnaryOperator counter = counter();
        double[] cycles = new double[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            cycles[i] = counter.applyAsDouble(sizes[i]);
        }
        return cycles;
    }

    /** The same one size at a time, each no smaller than the last. */
    DoubleUnaryOperator counter() {
        double[] kinks = path.kinks(levels, threshold);
        return new DoubleUnaryOperator() {
            private Quadrature.Estimate sum = Quadrature.Estimate.ZERO;
            private double reached = path.from();
            private int next;

            @Override
            public double applyAsDouble(double size) {
                while (reached < size) {
                    progress.checkCancelled();
                    while (next < kinks.length && kinks[next] <= reached * (1 + 1e-12)) {
                        next++;
                    }
                    double end = next < kinks.length ? Math.min(kinks[next], size) : size;
                    sum = sum.plus(between(reached, end));
                    reached = end;
                }
                return sum.checked(SUBJECT);
            }
        };
    }

    /** Whether its spectrum is so small that many such growths can be kept. */
    boolean isLight() {
        return levels.length <= FEW_LEVELS;
    }

    /** With a = from · e^u, da = a du; 1000 turns m/cycle into mm/cycle. */
    private Quadrature.Estimate between(double from, double to) {
        DoubleUnaryOperator pace = u -> {
            double size = Math.min(to, from * Math.exp(u));
            return size / (1000 * Rates.checked(rate(size), size));
        };
        double span = Math.log1p((to - from) / from);
        return span < SHORT ? Quadrature.integrateShort(pace, 0, span) : Quadrature.integrate(pace, 0, span);
    }
}
