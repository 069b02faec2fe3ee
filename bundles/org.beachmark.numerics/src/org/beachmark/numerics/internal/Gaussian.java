package org.beachmark.numerics.internal;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution, accurate in the far tails. */
public final class Gaussian {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private Gaussian() {}

    /** φ(z). */
    public static double density(double z) {
        return Math.exp(-z * z / 2) / ROOT_TWO_PI;
    }

    /** Φ(z). For the upper tail, use Φ(−z). */
    public static double cdf(double z) {
        if (Math.abs(z) > 40) {
            return z > 0 ? 1 : 0;
        }
        return 0.5 * Erf.erfc(-z / ROOT_TWO);
    }

    /** Φ⁻¹(p). Commons Math's own forms 2p − 1, and so loses a small p; Newton's method on ln Φ restores it. */
    public static double quantile(double p) {
        if (p > 0.5) {
            return -quantile(1 - p);
        }
        if (p > 1e-3 || p <= 0) {
            return p <= 0 ? Double.NEGATIVE_INFINITY : ROOT_TWO * Erf.erfInv(2 * p - 1);
        }
        double log = Math.log(Math.max(p, Double.MIN_NORMAL));
        double z = -Math.sqrt(-2 * log - Math.log(-4 * Math.PI * log));
        for (int i = 0; i < 4; i++) {
            z -= (Math.log(cdf(z)) - log) * cdf(z) / density(z);
        }
        return z;
    }
}
