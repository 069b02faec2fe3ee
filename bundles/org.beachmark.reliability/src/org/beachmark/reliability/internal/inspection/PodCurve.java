package org.beachmark.reliability.internal.inspection;

import org.beachmark.numerics.internal.Gaussian;

/**
 * The probability of detection against a crack's size in mm.
 *
 * @param id the method's, or the formula's
 * @param onLength whether it takes the length on the surface, and not the size a
 * @param onSurface whether it finds only a crack that reaches the surface
 */
public record PodCurve(
        String id, String label, Formula formula, double size, double shape, boolean onLength, boolean onSurface) {
    /** With s the size and k the shape. */
    public enum Formula {
        /** 1 − exp(−a/s). */
        EXPONENTIAL,
        /** 1/(1 + (s/a)^k). */
        LOG_LOGISTIC,
        /** Φ(ln(a/s)/k). */
        LOGNORMAL
    }

    /** 1 − PoD. */
    public double miss(double crack) {
        return switch (formula) {
            case EXPONENTIAL -> Math.exp(-crack / size);
            case LOG_LOGISTIC -> 1 / (1 + Math.pow(crack / size, shape));
            case LOGNORMAL -> Gaussian.cdf(Math.log(size / crack) / shape);
        };
    }
}
