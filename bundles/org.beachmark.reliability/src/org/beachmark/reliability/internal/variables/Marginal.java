package org.beachmark.reliability.internal.variables;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.beachmark.core.InputException;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.numerics.internal.Hermite;
import org.beachmark.numerics.internal.IncompleteBeta;
import org.beachmark.numerics.internal.Roots;

/**
 * The distribution of one variable.
 *
 * @param fromNormal x = F⁻¹(Φ(u)), written so that neither tail passes through 1 − Φ
 * @param inPlace the same for a whole array
 */
public record Marginal(double mean, double deviation, DoubleUnaryOperator fromNormal, Consumer<double[]> inPlace) {
    private Marginal(double mean, double deviation, DoubleUnaryOperator fromNormal) {
        this(mean, deviation, fromNormal, u -> Arrays.setAll(u, i -> fromNormal.applyAsDouble(u[i])));
    }

    private static final double EULER = 0.5772156649015329;
    private static final double FAR = 37;
    private static final int HALVINGS = 64;
    private static final double LEAST_SHAPE = 0.01;
    private static final double GREATEST_SHAPE = 1e6;

    /** The value at a standard normal one. */
    public double at(double u) {
        return fromNormal.applyAsDouble(u);
    }

    static Marginal normal(double mean, double deviation) {
        return new Marginal(mean, deviation, u -> mean + deviation * u);
    }

    static Marginal lognormal(double mean, double deviation) {
        double sigma = Math.sqrt(Math.log1p(Math.pow(deviation / mean, 2)));
        double median = mean * Math.exp(-sigma * sigma / 2);
        return new Marginal(mean, deviation, u -> median * Math.exp(sigma * u), u -> exponentials(u, sigma, median));
    }

    /**
     * median exp(σu) as the 64th power of a series, good to 1e-13. These loops take about 0.6 of the time of Math.exp.
     */
    private static void exponentials(double[] u, double sigma, double median) {
        boolean small = true;
        for (double value : u) {
            small &= Math.abs(sigma * value) < 8;
        }
        if (!small) {
            Arrays.setAll(u, i -> median * Math.exp(sigma * u[i]));
            return;
        }
        double scale = sigma / 64;
        double[] high = new double[u.length];
        for (int i = 0; i < u.length; i++) {
            double t = scale * u[i];
            high[i] = 1.0 / 120 + t * (1.0 / 720 + t * (1.0 / 5040 + t * (1.0 / 40_320 + t * (1.0 / 362_880))));
        }
        for (int i = 0; i < u.length; i++) {
            double t = scale * u[i];
            u[i] = 1 + t * (1 + t * (0.5 + t * (1.0 / 6 + t * (1.0 / 24 + t * high[i]))));
        }
        for (int i = 0; i < u.length; i++) {
            double power = u[i] * u[i];
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            u[i] = median * (power * power);
        }
    }

    /** Of maxima. */
    static Marginal gumbel(double mean, double deviation) {
        double scale = deviation * Math.sqrt(6) / Math.PI;
        return new Marginal(mean, deviation, u -> mean - scale * (EULER + Math.log(hazard(-u))));
    }

    /** With two parameters. For e = 1/shape, 1 + CoV² = Γ(1 + 2e)/Γ(1 + e)². */
    static Marginal weibull(double mean, double deviation) {
        double wanted = Math.log1p(Math.pow(deviation / mean, 2));
        double e = Math.exp(rise(
                t -> Gamma.logGamma(1 + 2 * Math.exp(t)) - 2 * Gamma.logGamma(1 + Math.exp(t)), wanted, -FAR, 6));
        double scale = mean * Math.exp(-Gamma.logGamma(1 + e));
        return new Marginal(mean, deviation, u -> scale * Math.pow(hazard(u), e));
    }

    static Marginal gamma(double mean, double deviation) {
        double shape = Math.pow(mean / deviation, 2);
        if (!(shape >= LEAST_SHAPE && shape <= GREATEST_SHAPE)) {
            throw new InputException(Messages.GAMMA_SHAPE_OUT_OF_RANGE.text());
        }
        return new Marginal(
                mean, deviation, u -> mean / shape * gammaQuantile(shape, Math.max(-FAR, Math.min(FAR, u))));
    }

    /** By Newton's method on the logarithm of the nearer tail, which is concave in ln x. */
    private static double gammaQuantile(double shape, double u) {
        double wanted = Math.log(Gaussian.cdf(-Math.abs(u)));
        double logGamma = Gamma.logGamma(shape);
        // The first start is exact as x goes to 0, and the second is Wilson and Hilferty's.
        double small = (Math.log(Gaussian.cdf(u)) + logGamma + Math.log(shape)) / shape;
        double root = Math.max(0, 1 - 1 / (9 * shape) + u / (3 * Math.sqrt(shape)));
        double x = Math.max(Math.exp(small), shape * root * root * root);
        double step = 1;
        for (int i = 0; i < HALVINGS && Math.abs(step) > 1e-11 && x > Double.MIN_NORMAL; i++) {
            double tail = u < 0 ? Gamma.regularizedGammaP(shape, x) : Gamma.regularizedGammaQ(shape, x);
            double slope = Math.exp(shape * Math.log(x) - x - logGamma - Math.log(tail));
            step = tail > 0 ? Math.min(1, (wanted - Math.log(tail)) / slope) : 1 / (10 + shape);
            x *= Math.exp(u < 0 ? step : -Math.max(-1, step));
        }
        return x;
    }

    /** It starts at the mean less the deviation. */
    static Marginal exponential(double mean, double deviation) {
        return new Marginal(mean, deviation, u -> mean - deviation + deviation * hazard(u));
    }

    static Marginal uniform(double low, double high) {
        return new Marginal(
                (low + high) / 2,
                (high - low) / Math.sqrt(12),
                u -> u < 0 ? low + (high - low) * Gaussian.cdf(u) : high - (high - low) * Gaussian.cdf(-u));
    }

    static Marginal beta(double mean, double deviation, double low, double high) {
        double sum = (mean - low) * (high - mean) / (deviation * deviation) - 1;
        if (!(sum > 0)) {
            throw new InputException(Messages.BETA_DISTRIBUTION_NEEDS_LO_MEAN.text());
        }
        double p = sum * (mean - low) / (high - low);
        double q = sum - p;
        return new Marginal(
                mean,
                deviation,
                u -> u < 0
                        ? low + (high - low) * IncompleteBeta.quantile(Gaussian.cdf(u), p, q)
                        : high - (high - low) * IncompleteBeta.quantile(Gaussian.cdf(-u), q, p));
    }

    /** This distribution between two bounds, either of which may be infinite. */
    Marginal truncated(double low, double high) {
        double a = rise(fromNormal, low, -FAR, FAR);
        double b = rise(fromNormal, high, -FAR, FAR);
        double below = Gaussian.cdf(a);
        double above = Gaussian.cdf(-b);
        double mass = a > 0 ? Gaussian.cdf(-a) - above : Gaussian.cdf(b) - below;
        if (!(mass > 1e-100)) {
            throw new InputException(Messages.DISTRIBUTION_HAS_NEXT_TO_NOTHING.text());
        }
        DoubleUnaryOperator cut = u -> {
            double p = below + Gaussian.cdf(u) * mass;
            double z = p < 0.5 ? Gaussian.quantile(p) : -Gaussian.quantile(above + Gaussian.cdf(-u) * mass);
            return Math.max(low, Math.min(high, at(z)));
        };
        double centre = Hermite.mean(cut);
        return new Marginal(centre, Math.sqrt(Hermite.mean(u -> Math.pow(cut.applyAsDouble(u) - centre, 2))), cut);
    }

    /** −ln Φ(−u). */
    private static double hazard(double u) {
        return u < 0 ? -Math.log1p(-Gaussian.cdf(u)) : -Math.log(Gaussian.cdf(-u));
    }

    /** Where a rising function reaches a value; an end if it does not. */
    private static double rise(DoubleUnaryOperator f, double value, double from, double to) {
        return new Roots.Bracket(from, to)
                .halved(x -> f.applyAsDouble(x) < value, HALVINGS)
                .holds();
    }
}
