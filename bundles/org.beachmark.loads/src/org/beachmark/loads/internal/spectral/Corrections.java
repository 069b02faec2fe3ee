package org.beachmark.loads.internal.spectral;

import org.apache.commons.math3.special.Gamma;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.extensions.SpectralModel;

/** The methods that correct the narrow band's damage on a line of one slope. */
public enum Corrections implements SpectralModel.OneSlope {
    /** A fit to the slope and to α₂. */
    WIRSCHING_LIGHT,
    /** The square of α₀.₇₅. */
    ALPHA_075,
    /** The moment of order 2/m alone. */
    SINGLE_MOMENT;

    /** The mean of Δσ^m over Rayleigh ranges of a stress with that variance. */
    static double rayleighPower(double variance, double slope) {
        return Math.pow(Distributions.rayleighScale(variance), slope) * Gamma.gamma(1 + slope / 2);
    }

    @Override
    public double powerRate(PowerSpectrum psd, double slope) {
        double narrow = psd.upcrossingRate() * rayleighPower(psd.moment(0), slope);
        return switch (this) {
            case WIRSCHING_LIGHT -> narrow * wirschingLight(psd.bandwidth(2), slope);
            case ALPHA_075 -> narrow * Math.pow(psd.bandwidth(0.75), 2);
            case SINGLE_MOMENT -> rayleighPower(psd.moment(2 / slope), slope);
        };
    }

    private static double wirschingLight(double alpha, double slope) {
        double a = 0.926 - 0.033 * slope;
        double c = 1.587 * slope - 2.323;
        if (a <= 0 || c <= 0) {
            throw new InputException(Messages.SLOPE_IS_BEYOND_WIRSCHING_LIGHT.text(Numbers.text(slope)));
        }
        return a + (1 - a) * Math.pow(1 - Math.sqrt(1 - alpha * alpha), c);
    }
}
