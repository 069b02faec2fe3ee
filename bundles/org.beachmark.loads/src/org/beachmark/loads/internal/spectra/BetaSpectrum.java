package org.beachmark.loads.internal.spectra;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.IncompleteBeta;
import org.beachmark.numerics.internal.Memo;
import org.beachmark.numerics.internal.Quadrature;

/**
 * Ranges with x = Δσ/Δσmax in a standard beta distribution, of density x^(p−1) (1 − x)^(q−1) / B(p, q).
 */
public final class BetaSpectrum implements Spectrum {
    /** The valid shapes. */
    public static final NumberType SHAPE =
            NumberType.of(Dimension.NONE).atLeast(0.1).atMost(100);

    private static final String SUBJECT = Messages.MEAN_OVER_BETA_SPECTRUM.text();

    private final double p;
    private final double q;
    private final double maxRange;
    private final Memo<DoubleUnaryOperator> moments = new Memo<>(this::prepared);

    /** The spectrum of those shapes, up to Δσmax in MPa. */
    public BetaSpectrum(double p, double q, double maxRange) {
        this.p = p;
        this.q = q;
        this.maxRange = maxRange;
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
        double whole = Math.pow(maxRange, m) * Math.exp(Beta.logBeta(p + m, q) - Beta.logBeta(p, q));
        return cutOff -> {
            if (cutOff >= maxRange) {
                return 0;
            }
            return cutOff <= 0 ? whole : whole * share.at((maxRange - cutOff) / maxRange, cutOff / maxRange);
        };
    }

    @Override
    public double mean(DoubleUnaryOperator f, double cutOff) {
        double x = Math.max(0, cutOff / maxRange);
        if (x >= 1) {
            return 0;
        }
        Quadrature.Estimate sum = half(d -> f.applyAsDouble(maxRange * (1 - d)), q, p, 0, Math.min(0.5, 1 - x));
        if (x < 0.5) {
            sum = sum.plus(half(d -> f.applyAsDouble(maxRange * d), p, q, x, 0.5));
        }
        return sum.checked(SUBJECT) * Math.exp(-Beta.logBeta(p, q));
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
