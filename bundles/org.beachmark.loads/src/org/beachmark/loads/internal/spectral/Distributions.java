package org.beachmark.loads.internal.spectral;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.extensions.SpectralModel;

/** The methods that give a distribution of ranges. The formulas are in docs/theory/spectral.md. */
public enum Distributions implements SpectralModel.Distribution {
    /** Rayleigh ranges, one for each upcrossing. */
    NARROW_BAND,
    /** An exponential and two Rayleigh distributions. */
    DIRLIK,
    /** Between the narrow band and the count of ranges, with the weight of 2005. */
    TOVO_BENASCIUTTI,
    /** A Weibull and a Rayleigh distribution. */
    ZHAO_BAKER;

    /** Nearer to α₂ = 1 the weights are 0/0, and every method is the narrow band. */
    private static final double NARROW = 1 - 1e-6;

    /** The scale 2√2 σ of the narrow band's ranges. */
    static double rayleighScale(double variance) {
        return Math.sqrt(8 * variance);
    }

    @Override
    public List<Term> terms(PowerSpectrum psd) {
        double q = rayleighScale(psd.moment(0));
        return switch (this == NARROW_BAND || psd.bandwidth(2) > NARROW ? NARROW_BAND : this) {
            case NARROW_BAND -> List.of(new Term(psd.upcrossingRate(), q, 2));
            case DIRLIK -> dirlik(psd, q);
            case TOVO_BENASCIUTTI -> tovoBenasciutti(psd, q);
            case ZHAO_BAKER -> zhaoBaker(psd, q);
        };
    }

    @Override
    public Optional<String> doubt(double slope) {
        return this == ZHAO_BAKER && (slope < 2 || slope > 6)
                ? Optional.of(Messages.SLOPE_IS_BEYOND_ZHAO_BAKER.text(Numbers.text(slope)))
                : Optional.empty();
    }

    private static List<Term> dirlik(PowerSpectrum psd, double q) {
        double a2 = psd.bandwidth(2);
        double a1 = Math.max(a2, psd.bandwidth(1));
        double d1 = 2 * a2 * (a1 - a2) / (1 + a2 * a2);
        double u = 1 - a2 - d1 + d1 * d1;
        double r = (a2 * (1 - a1) - d1 * d1) / u;
        // The bounds hold by themselves, but for rounding in a very narrow band.
        double d2 = Math.max(0, Math.min(1 - d1, u / (1 - r)));
        double peaks = psd.peakRate();
        return List.of(
                new Term(peaks * d1, 2 * psd.deviation() * 1.25 * d1, 1),
                new Term(peaks * d2, q * Math.min(1, Math.abs(r)), 2),
                new Term(peaks * (1 - d1 - d2), q, 2));
    }

    private static List<Term> tovoBenasciutti(PowerSpectrum psd, double q) {
        double a2 = psd.bandwidth(2);
        double a1 = Math.max(a2, psd.bandwidth(1));
        double fitted = (a1 - a2) * (1.112 * (1 - a1) * (1 - a2) * Math.exp(2.11 * a2) + a1 - a2) / Math.pow(1 - a2, 2);
        double b = Math.min(1, fitted);
        return List.of(new Term(psd.upcrossingRate() * b, q, 2), new Term(psd.peakRate() * (1 - b), q * a2, 2));
    }

    private static List<Term> zhaoBaker(PowerSpectrum psd, double q) {
        double a2 = psd.bandwidth(2);
        double shape = 1.1 + 9 * Math.max(0, a2 - 0.9);
        double scale = Math.pow(8 - 7 * a2, -1 / shape);
        double w = (1 - a2) / (1 - Math.sqrt(2 / Math.PI) * Gamma.gamma(1 + 1 / shape) * scale);
        if (w > 1) {
            throw new InputException(Messages.TOO_BROAD_FOR_ZHAO_BAKER.text(Numbers.text(a2, 3)));
        }
        return List.of(
                new Term(psd.peakRate() * w, 2 * psd.deviation() * scale, shape),
                new Term(psd.peakRate() * (1 - w), q, 2));
    }
}
