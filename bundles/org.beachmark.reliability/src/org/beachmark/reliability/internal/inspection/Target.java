package org.beachmark.reliability.internal.inspection;

import org.beachmark.numerics.internal.Gaussian;

/** A reliability index to hold, and the probability that it is for. */
public record Target(double beta, Basis basis) {
    /** Which failure counts. */
    public enum Basis {
        /** Within any one year, given that the joint stood at its start. */
        ANNUAL,
        /** Since the last inspection, given what it found. */
        SINCE_INSPECTION,
        /** From today to the end of the service life, whatever is found. */
        WHOLE_LIFE
    }

    public boolean isAnnual() {
        return basis == Basis.ANNUAL;
    }

    public double pf() {
        return Gaussian.cdf(-beta);
    }
}
