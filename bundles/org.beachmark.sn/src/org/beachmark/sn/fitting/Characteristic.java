package org.beachmark.sn.fitting;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.numerics.internal.Quadrature;
import org.beachmark.numerics.internal.Roots;

/** The characteristic strength: the range that lasts 2e6 cycles with 95 % survival, given so few tests. */
final class Characteristic {

    private static final double SURVIVAL = 0.95;
    private static final double CONFIDENCE = 0.75;

    private Characteristic() {}

    /** Empty if the slope is too uncertain for the bound to reach 2e6 cycles within a decade of stress. */
    static Optional<SnFit.Strength> of(SnFit fit, SnFit.Basis basis) {
        SnFit.Design design = fit.design();
        // A likelihood's s is taken over n, and is raised to match the least-squares theory behind k.
        double unbias = fit.unbiased() ? 1 : Math.sqrt((double) design.failures() / design.freedom());
        DoubleUnaryOperator k = x -> unbias * factor(basis, design.freedom(), design.leverageAtLog(x));
        if (!design.freeSlope()) {
            return Optional.of(new SnFit.Strength(fit.strengthAt(k.applyAsDouble(0)), k.applyAsDouble(0)));
        }
        UnivariateFunction margin =
                x -> fit.logLife(x) - k.applyAsDouble(x) * fit.s() - Math.log10(SnFit.REFERENCE_CYCLES);
        double high = Math.log10(fit.strength(0)) + 1e-6;
        for (double low = high - 0.1; low > high - 1.05; low -= 0.1) {
            if (margin.value(low) > 0) {
                double x = Roots.zero(margin::value, low, high, Roots.Tolerance.of(1e-12));
                return Optional.of(new SnFit.Strength(Math.pow(10, x), k.applyAsDouble(x)));
            }
        }
        return Optional.empty();
    }

    /** Prediction: t(0.95) √(1 + h). Tolerance: √h t'(0.75; z/√h), from the non-central t. h is the leverage. */
    private static double factor(SnFit.Basis basis, int freedom, double leverage) {
        if (basis == SnFit.Basis.PREDICTION) {
            return new TDistribution(null, freedom).inverseCumulativeProbability(SURVIVAL) * Math.sqrt(1 + leverage);
        }
        double z = Gaussian.quantile(SURVIVAL);
        double root = Math.sqrt(leverage);
        // Confidence = E Φ((k u − z)/√h) over u = s/σ, whose density goes with u^(ν−1) exp(−ν u²/2).
        DoubleUnaryOperator density = u -> Math.exp((freedom - 1) * Math.log(u) - freedom * (u * u - 1) / 2);
        double from = Math.max(0, 1 - 8 / Math.sqrt(freedom));
        double to = 1 + 8 / Math.sqrt(freedom);
        double whole = Quadrature.integrate(density, from, to).checked(Messages.TOLERANCE_FACTOR.text());
        UnivariateFunction shortfall =
                k -> Quadrature.integrate(u -> density.applyAsDouble(u) * Gaussian.cdf((k * u - z) / root), from, to)
                                        .checked(Messages.TOLERANCE_FACTOR.text())
                                / whole
                        - CONFIDENCE;
        return Roots.zero(shortfall::value, z, 6 * (z + root), Roots.Tolerance.of(1e-10));
    }
}
