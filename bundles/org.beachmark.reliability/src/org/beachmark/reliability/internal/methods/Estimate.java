package org.beachmark.reliability.internal.methods;

import org.beachmark.numerics.internal.Gaussian;

/**
 * A sampled probability of failure.
 *
 * @param error its standard error
 * @param low the start of its 95 % interval
 * @param hits the samples on the rarer side of the limit
 * @param undefined the part of it that comes from samples at which g is not defined, which count as failures
 * @param example one such sample; empty if there was none
 */
public record Estimate(
        double pf, double error, double low, double high, long samples, long hits, double undefined, double[] example) {
    /** −Φ⁻¹(Pf). */
    public double beta() {
        return -Gaussian.quantile(pf);
    }

    /** The standard error over the rarer of the two outcomes' probabilities. */
    public double cov() {
        return error / Math.min(pf, 1 - pf);
    }
}
