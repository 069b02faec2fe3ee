package org.beachmark.vibration.internal.oscillators;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.beachmark.numerics.internal.Quadrature;

/**
 * The plastic excursions of an oscillator under white noise, in closed form (Koike and Kameda).
 *
 * @param r the yield displacement over the standard deviation of the linear response
 * @param h the damping ratio
 * @param b the exponent in N s^b = Na
 */
public record Excursions(double r, double h, double b) {
    private static final double STEP = 1e-4;

    /** Vanmarcke's bandwidth q. */
    public double bandwidth() {
        double cosine = 1 - 2 / Math.PI * Math.asin(h);
        return Math.sqrt(1 - cosine * cosine / (1 - h * h));
    }

    /** P0 = ½ erfc(r √(πh)/2): the chance that one excursion is followed by another. */
    public double repetition() {
        return 0.5 * Erf.erfc(r * Math.sqrt(Math.PI * h) / 2);
    }

    /** ln(λa/ν0), the clumps in a natural period. Logarithms keep a large r from underflowing. */
    public double logClumps() {
        return Math.log(-2 * Math.expm1(-Math.sqrt(Math.PI / 2) * r * bandwidth())) - r * r / 2;
    }

    /** ln G, with G = λ/ν0 = λa/(ν0 (1 − P0)²). */
    public double logRate() {
        return logClumps() - 2 * Math.log1p(-repetition());
    }

    /** I[r,b]: the mean of (1 + y/xy)^b. */
    public double meanDamage() {
        return mean(x -> Math.pow(1 + x, b));
    }

    /** ln(G I). */
    public double logDamage() {
        return logRate() + Math.log(meanDamage());
    }

    /** δD = √(I[r,2b]/I[r,b]² − 1), taken as a variance so that nothing cancels. */
    public double scatter() {
        double mean = meanDamage();
        return Math.sqrt(mean(x -> Math.pow(Math.pow(1 + x, b) / mean - 1, 2)));
    }

    /** The same for the linear oscillator, by narrow-band Miner: ln((√2/r)^b Γ(1 + b/2)). */
    public double logElasticDamage() {
        return b * Math.log(Math.sqrt(2) / r) + Gamma.logGamma(1 + b / 2);
    }

    /** Kr = ∂ln(G I)/∂ln r. */
    public double byRatio() {
        return elasticity(f -> new Excursions(f * r, h, b));
    }

    /** Kh, with r held. */
    public double byDamping() {
        return elasticity(f -> new Excursions(r, f * h, b));
    }

    /** Kb. */
    public double byExponent() {
        return elasticity(f -> new Excursions(r, h, f * b));
    }

    private static double elasticity(DoubleFunction<Excursions> scaled) {
        return (scaled.apply(Math.exp(STEP)).logDamage()
                        - scaled.apply(Math.exp(-STEP)).logDamage())
                / (2 * STEP);
    }

    /** x = y/xy is exponential with mean 1/(2r²). The integral avoids e^k Γ(b + 1, k), which overflows. */
    private double mean(DoubleUnaryOperator f) {
        return Quadrature.integrate(t -> f.applyAsDouble(t / (2 * r * r)) * Math.exp(-t), 0, 60 + 8 * b)
                .checked("I[r,b]");
    }
}
