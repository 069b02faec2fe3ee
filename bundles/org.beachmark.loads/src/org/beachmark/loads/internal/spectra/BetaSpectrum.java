package org.beachmark.loads.internal.spectra;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.IncompleteBeta;
import org.beachmark.numerics.internal.Memo;
import org.beachmark.numerics.internal.Quadrature;

/**
 * Ranges with x = Δσ/Δσmax in a standard beta distribution, of density x^(p−1) (1 − x)^(q−1) / B(p, q).
 */
public final class BetaSpectrum implements ContinuousSpectrum {
    /** The valid shapes. */
    public static final NumberType SHAPE =
            NumberType.of(Dimension.NONE).atLeast(0.1).atMost(100);

    private static final String SUBJECT = Messages.MEAN_OVER_BETA_SPECTRUM.text();
    private static final int PANELS = 64;

    private final double p;
    private final double q;
    private final double maxRange;
    private final double logBeta;
    private final Memo<DoubleUnaryOperator> moments = new Memo<>(this::prepared);

    /** The spectrum of those shapes, up to Δσmax in MPa. */
    public BetaSpectrum(double p, double q, double maxRange) {
        this.p = p;
        this.q = q;
        this.maxRange = maxRange;
        this.logBeta = Beta.logBeta(p, q);
    }

    /** The first shape. */
    public double p() {
        return p;
    }

    /** The second shape. */
    public double q() {
        return q;
    }

    @Override
    public double maxRange() {
        return maxRange;
    }

    @Override
    public double[] levels() {
        return new double[0];
    }

    /** Δσmax^m B(p + m, q)/B(p, q) · I(1 − x; q, p + m). The mirrored form keeps the far tail accurate. */
    @Override
    public DoubleUnaryOperator moment(double m) {
        return moments.of(m);
    }

    private DoubleUnaryOperator prepared(double m) {
        IncompleteBeta share = new IncompleteBeta(q, p + m);
        double whole = Math.pow(maxRange, m) * Math.exp(Beta.logBeta(p + m, q) - logBeta);
        return cutOff -> {
            if (cutOff >= maxRange) {
                return 0;
            }
            return cutOff <= 0 ? whole : whole * share.at((maxRange - cutOff) / maxRange, cutOff / maxRange);
        };
    }

    @Override
    public double mean(DoubleUnaryOperator f, double cutOff) {
        return cutOff >= maxRange ? 0 : share(between(f, Math.max(0, cutOff / maxRange), 1));
    }

    /**
     * {@link #mean} of one f against the cut-off. The sums above some fixed ranges are kept, so a call integrates only
     * up to the next of them, and mostly meets neither a corner of f nor an end of the density.
     */
    @Override
    public DoubleUnaryOperator tail(DoubleUnaryOperator f) {
        Quadrature.Estimate[] above = new Quadrature.Estimate[PANELS + 1];
        above[PANELS] = Quadrature.Estimate.ZERO;
        for (int i = PANELS - 1; i >= 0; i--) {
            above[i] = above[i + 1].plus(between(f, (double) i / PANELS, (i + 1.0) / PANELS));
        }
        return cutOff -> {
            double x = Math.max(0, Math.min(1, cutOff / maxRange));
            int next = (int) Math.ceil(x * PANELS);
            return share(above[next].plus(between(f, x, (double) next / PANELS)));
        };
    }

    private double share(Quadrature.Estimate sum) {
        return sum.checked(SUBJECT) * Math.exp(-logBeta);
    }

    /** ∫ f x^(p−1) (1 − x)^(q−1) between two values of x. */
    private Quadrature.Estimate between(DoubleUnaryOperator f, double from, double to) {
        Quadrature.Estimate sum = Quadrature.Estimate.ZERO;
        if (to > Math.max(from, 0.5)) {
            sum = half(d -> f.applyAsDouble(maxRange * (1 - d)), q, p, 1 - to, Math.min(0.5, 1 - from));
        }
        if (from < Math.min(to, 0.5)) {
            sum = sum.plus(half(d -> f.applyAsDouble(maxRange * d), p, q, from, Math.min(to, 0.5)));
        }
        return sum;
    }

    /** ∫ f(d) d^(near−1) (1 − d)^(far−1) over the distance d from one end; t = d^near removes a pole there. */
    private static Quadrature.Estimate half(DoubleUnaryOperator f, double near, double far, double from, double to) {
        double power = Math.min(1, near);
        return Quadrature.integrate(
                t -> {
                    double d = Math.pow(t, 1 / power);
                    return f.applyAsDouble(d) * Math.pow(d, near - power) * Math.pow(1 - d, far - 1) / power;
                },
                Math.pow(from, power),
                Math.pow(to, power));
    }
}
