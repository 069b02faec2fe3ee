package org.beachmark.loads.internal.spectral;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.extensions.SpectralModel;
import org.beachmark.numerics.internal.Quadrature;

/**
 * Jiao and Moan's method for a low and a high band: the large cycles of their sum, and the small ones of the high band.
 *
 * @param split the frequency between them in Hz; without it, the gap in the PSD is sought
 * @param closedForm whether the large cycles take the approximation for a weak high band, and not the integral
 */
public record TwoBands(OptionalDouble split, boolean closedForm) implements SpectralModel.OneSlope {
    /** In a gap, the PSD falls below this share of the lower of the peaks on its two sides. */
    private static final double GAP = 0.2;

    /** A band holds at least this share of the variance. */
    private static final double LEAST_BAND = 0.01;

    /** The high band's upcrossings are at least so many times those of the low one. */
    private static final double APART = 2;

    @Override
    public double powerRate(PowerSpectrum psd, double slope) {
        double at = split.orElseGet(() -> gap(psd));
        double low = psd.moment(0, 0, at);
        double high = psd.moment(0, at, Double.POSITIVE_INFINITY);
        if (!(low > 0 && high > 0)) {
            throw new InputException(Messages.SPLIT_LEAVES_ONE_BAND.text(Numbers.text(at)));
        }
        double lowRate = Math.sqrt(psd.moment(2, 0, at) / low);
        double highRate = Math.sqrt(psd.moment(2, at, Double.POSITIVE_INFINITY) / high);
        if (highRate < APART * lowRate) {
            throw new InputException(
                    Messages.BANDS_ARE_TOO_CLOSE.text(Numbers.text(lowRate, 3), Numbers.text(highRate, 3)));
        }
        double centre = psd.moment(1, at, Double.POSITIVE_INFINITY) / high;
        double spread = Math.max(0, highRate * highRate - centre * centre);
        double largeRate = low / (low + high) * Math.sqrt(lowRate * lowRate + high / low * spread);
        return largeRate * (closedForm ? approximated(low, high, slope) : integrated(low, high, slope))
                + highRate * Corrections.rayleighPower(high, slope);
    }

    /** Whether a split was given where the PSD has no gap. */
    public boolean cutsBand(PowerSpectrum psd) {
        if (split.isEmpty()) {
            return false;
        }
        double at = split.getAsDouble();
        double lowerPeak = Math.min(peak(psd, hertz -> hertz < at), peak(psd, hertz -> hertz > at));
        return psd.densityAt(at) > GAP * lowerPeak;
    }

    private static double peak(PowerSpectrum psd, DoublePredicate side) {
        return Arrays.stream(psd.frequencies())
                .filter(side)
                .map(psd::densityAt)
                .max()
                .orElse(0);
    }

    /** E (R_L + R_H)^m. In polar coordinates the radius gives a gamma function, which leaves the angle. */
    private static double integrated(double low, double high, double slope) {
        double lowScale = Distributions.rayleighScale(low);
        double highScale = Distributions.rayleighScale(high);
        DoubleUnaryOperator byAngle = angle ->
                Math.sin(2 * angle) * Math.pow(lowScale * Math.cos(angle) + highScale * Math.sin(angle), slope);
        return Gamma.gamma(2 + slope / 2)
                * Quadrature.integrate(byAngle, 0, Math.PI / 2).checked(Messages.SUM_OF_TWO_BANDS.text());
    }

    private static double approximated(double low, double high, double slope) {
        double share = low / (low + high);
        double cross = slope
                * Math.sqrt(Math.PI * share * (1 - share))
                * Gamma.gamma(slope / 2 + 0.5)
                / Gamma.gamma(slope / 2 + 1);
        return Corrections.rayleighPower(low + high, slope)
                * (Math.pow(share, slope / 2 + 2) * (1 - Math.sqrt(high / low)) + cross);
    }

    /** The frequency at which the PSD is lowest against the peaks on both sides. */
    private static double gap(PowerSpectrum psd) {
        double[] frequencies = psd.frequencies();
        double[] densities = Arrays.stream(frequencies).map(psd::densityAt).toArray();
        double[] peakAbove = densities.clone();
        for (int i = peakAbove.length - 2; i >= 0; i--) {
            peakAbove[i] = Math.max(peakAbove[i], peakAbove[i + 1]);
        }
        double peakBelow = densities[0];
        double shareBelow = 0;
        double deepest = GAP;
        OptionalDouble found = OptionalDouble.empty();
        for (int i = 1; i < frequencies.length; i++) {
            peakBelow = Math.max(peakBelow, densities[i]);
            shareBelow += psd.moment(0, frequencies[i - 1], frequencies[i]) / psd.moment(0);
            double depth = densities[i] / Math.min(peakBelow, peakAbove[i]);
            if (depth < deepest && Math.min(shareBelow, 1 - shareBelow) > LEAST_BAND) {
                deepest = depth;
                found = OptionalDouble.of(frequencies[i]);
            }
        }
        return found.orElseThrow(() -> new InputException(Messages.PSD_HAS_NO_GAP.text()));
    }
}
