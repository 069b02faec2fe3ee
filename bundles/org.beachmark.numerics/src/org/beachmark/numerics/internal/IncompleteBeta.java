package org.beachmark.numerics.internal;

import org.apache.commons.math3.special.Beta;

/**
 * The regularised incomplete beta function I(x; a, b) for fixed a and b. Commons Math works out the continued
 * fraction's coefficients and B(a, b) at each call, which was most of the cost of a life; here they are kept.
 */
public final class IncompleteBeta {
    private static final int TERMS = 80;
    private static final int MAX_STEPS = 128;
    private static final double TOLERANCE = 1e-15;

    /** Beyond this sum of the shapes, x^a and 1/B(a, b) can leave the range of numbers. */
    private static final double LARGEST_SHAPES = 60;

    private final double a;
    private final double b;
    private final double inverseBeta;
    private final double[] lower;
    private final double[] upper;
    /** Empty unless b is a small whole number. */
    private final double[] series;

    public IncompleteBeta(double a, double b) {
        this.a = a;
        this.b = b;
        this.inverseBeta = Math.exp(-Beta.logBeta(a, b));
        this.lower = coefficients(a, b);
        this.upper = coefficients(b, a);
        this.series = b == Math.rint(b) && a + b <= LARGEST_SHAPES ? series(a, (int) b) : new double[0];
    }

    /** For a whole b, I(x; a, b) = x^a Σ a (a + 1) ... (a + j − 1)/j! (1 − x)^j over j < b. No term is negative. */
    private static double[] series(double a, int b) {
        double[] terms = new double[b];
        for (int j = 0; j < b; j++) {
            terms[j] = j == 0 ? 1 : terms[j - 1] * (a + j - 1) / j;
        }
        return terms;
    }

    /** I(x; a, b) = x^a (1 − x)^b/(a B) · 1/(1 + d1 x/(1 + d2 x/(1 + ...))). */
    private static double[] coefficients(double a, double b) {
        double[] d = new double[TERMS];
        for (int j = 0; j < TERMS / 2; j++) {
            d[2 * j] = -(a + j) * (a + b + j) / ((a + 2 * j) * (a + 2 * j + 1));
            d[2 * j + 1] = (j + 1) * (b - j - 1) / ((a + 2 * j + 1) * (a + 2 * j + 2));
        }
        return d;
    }

    /** The value at x. The caller gives y = 1 − x too, so that neither loses digits. */
    public double at(double x, double y) {
        if (series.length == 0) {
            return byFraction(x, y);
        }
        double sum = 0;
        for (int j = series.length - 1; j >= 0; j--) {
            sum = sum * y + series[j];
        }
        double value = Powers.of(x, a) * sum;
        return value > 1 ? 1 : value;
    }

    private double byFraction(double x, double y) {
        if (a + b <= LARGEST_SHAPES) {
            double front = Powers.of(x, a) * Powers.of(y, b) * inverseBeta;
            double value =
                    x * (a + b + 2) < a + 1 ? front * fraction(lower, x) / a : 1 - front * fraction(upper, y) / b;
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        return Beta.regularizedBeta(x, a, b);
    }

    /** By Wallis's recurrence, which needs no division; NaN if the kept terms do not suffice. */
    private static double fraction(double[] d, double x) {
        double topBefore = 0;
        double top = 1;
        double bottomBefore = 1;
        double bottom = 1;
        double gap = 1;
        for (int i = 0; i < d.length; i += 2) {
            double odd = d[i] * x;
            double even = d[i + 1] * x;
            topBefore = top + odd * topBefore;
            bottomBefore = bottom + odd * bottomBefore;
            top = topBefore + even * top;
            bottom = bottomBefore + even * bottom;
            // The last two convergents differ by gap/(bottom · bottomBefore).
            gap *= odd * even;
            if (Math.abs(gap) <= TOLERANCE * Math.abs(top * bottomBefore)) {
                return top / bottom;
            }
        }
        return Double.NaN;
    }

    /**
     * The x at which I(x; p, q) is a probability. By Newton's method on ln I against ln x, which is nearly straight in
     * the tail; kept within a bracket.
     */
    public static double quantile(double probability, double p, double q) {
        double logBeta = Beta.logBeta(p, q);
        double low = Math.log(Double.MIN_NORMAL);
        double high = 0;
        double t = Math.log(p / (p + q));
        for (int i = 0; i < MAX_STEPS; i++) {
            double share = Beta.regularizedBeta(Math.exp(t), p, q);
            double miss = Math.log(share / probability);
            if (Math.abs(miss) < 1e-13 || high - low < 1e-15) {
                break;
            }
            low = miss < 0 ? t : low;
            high = miss < 0 ? high : t;
            double next = t - miss * share / Math.exp(p * t + (q - 1) * Math.log1p(-Math.exp(t)) - logBeta);
            t = next > low && next < high ? next : (low + high) / 2;
        }
        return Math.exp(t);
    }
}
