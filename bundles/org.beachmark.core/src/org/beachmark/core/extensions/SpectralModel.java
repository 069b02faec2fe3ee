package org.beachmark.core.extensions;

import java.util.List;
import java.util.Optional;

/**
 * What a spectral method makes of a Gaussian stress. It is asked only about a PSD whose variance is above zero, and
 * throws an {@link org.beachmark.core.InputException} for one that it does not fit.
 */
public sealed interface SpectralModel {
    /** A warning, as a whole sentence, for an S-N slope that the method was not made for. */
    default Optional<String> doubt(double slope) {
        return Optional.empty();
    }

    /** Cycles of which rate · exp(−(Δσ/scale)^shape) in a second exceed a range Δσ. The scale is in MPa. */
    record Term(double rate, double scale, double shape) {
        /** Refuses what is no Weibull distribution. */
        public Term {
            Bounds.atLeastZero(Messages.CYCLE_RATE, rate);
            Bounds.atLeastZero(Messages.SCALE_OF_RANGES, scale);
            Bounds.aboveZero(Messages.SHAPE_OF_RANGES, shape);
        }
    }

    /** A method that gives the distribution of the ranges. It serves every design curve, and crack growth. */
    @FunctionalInterface
    non-sealed interface Distribution extends SpectralModel {
        /** The terms whose sum is the distribution. */
        List<Term> terms(PowerSpectrum psd);
    }

    /** A method that gives the damage alone, on a line of one slope without a cut-off. */
    @FunctionalInterface
    non-sealed interface OneSlope extends SpectralModel {
        /** Σ Δσ^m over the cycles of a second, for the slope m. */
        double powerRate(PowerSpectrum psd, double slope);
    }
}
