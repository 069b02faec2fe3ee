package org.beachmark.core.extensions;

/** The one-sided power spectral density G(f) of a stationary stress without its mean, in MPa²/Hz. Immutable. */
public interface PowerSpectrum {
    /** Rising frequencies in Hz, as a new array. G is smooth between them, and zero outside. */
    double[] frequencies();

    /** G at a frequency in Hz. */
    double densityAt(double frequency);

    /** ∫ fⁿ G df between two frequencies in Hz, for any order n from 0 up. */
    double moment(double order, double from, double to);

    /** mₙ = ∫ fⁿ G df over all frequencies. */
    default double moment(double order) {
        return moment(order, 0, Double.POSITIVE_INFINITY);
    }

    /** The standard deviation σ = √m₀, in MPa. */
    default double deviation() {
        return Math.sqrt(moment(0));
    }

    /** The upcrossings of the mean in a second, ν₀ = √(m₂/m₀). */
    default double upcrossingRate() {
        return Math.sqrt(moment(2) / moment(0));
    }

    /** The peaks in a second, νp = √(m₄/m₂). */
    default double peakRate() {
        return Math.sqrt(moment(4) / moment(2));
    }

    /** αᵢ = mᵢ/√(m₀ m₂ᵢ), which is 1 for a single frequency and falls as the band widens. */
    default double bandwidth(double order) {
        return Math.min(1, moment(order) / Math.sqrt(moment(0)) / Math.sqrt(moment(2 * order)));
    }
}
