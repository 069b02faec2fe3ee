package org.beachmark.reliability.internal.methods;

import org.beachmark.numerics.internal.Gaussian;

/**
 * A sampled probability of failure.
 *
 * @param error its standard error
 * @param interval its 95 % interval
 * @param hits the samples on the rarer side of the limit
 * @param undefined the part of it that comes from samples at which g is not defined, which count as failures
 * @param example one such sample; empty if there was none
 * @param nearest the least distance from the origin of a sample beyond the limit; unlimited if that was not noted
 */
public record Estimate(
        double pf,
        double error,
        Interval interval,
        long samples,
        long hits,
        double undefined,
        double[] example,
        double nearest) {
    /** A range of probabilities. Its ends are kept within 0 and 1. */
    public record Interval(double low, double high) {
        public Interval {
            low = Math.max(0, Math.min(1, low));
            high = Math.max(0, Math.min(1, high));
        }

        /**
         * Symmetric in the logarithm of the rarer outcome's probability. A mean of skewed terms that comes out low has
         * a low standard error too, so it needs more room above than below.
         */
        static Interval skewed(double pf, double half) {
            double rarer = Math.min(pf, 1 - pf);
            if (!(rarer > 0)) {
                return new Interval(pf - half, pf + half);
            }
            double factor = Math.exp(half / rarer);
            return new Interval(rarer / factor, rarer * factor).mirroredIf(pf > 0.5);
        }

        /** That of the other outcome, or else this one. */
        Interval mirroredIf(boolean mirrored) {
            return mirrored ? new Interval(1 - high, 1 - low) : this;
        }
    }

    /** The start of its 95 % interval. */
    public double low() {
        return interval.low();
    }

    /** The end of that interval. */
    public double high() {
        return interval.high();
    }

    /** −Φ⁻¹(Pf). */
    public double beta() {
        return -Gaussian.quantile(pf);
    }

    /** The standard error over the rarer of the two outcomes' probabilities. */
    public double cov() {
        return error / Math.min(pf, 1 - pf);
    }

    /** Whether both outcomes were met, so that it has a β. */
    boolean isProbability() {
        return hits > 0 && pf > 0 && pf < 1;
    }
}
