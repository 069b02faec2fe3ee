package org.beachmark.loads.spectra;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.densities.ModalDensity;
import org.beachmark.loads.internal.densities.PointDensity;
import org.beachmark.loads.internal.densities.Welch;

/** One-sided power spectral densities of stress, in MPa²/Hz against Hz. */
public final class PowerSpectra {
    private static final NumberType NUMBER = NumberType.of(Dimension.NONE);
    private static final Quantity FREQUENCY = new Quantity(Messages.FREQUENCY.text());
    private static final Quantity DENSITY = new Quantity(Messages.DENSITY.text());
    private static final Quantity DAMPING = new Quantity(Messages.DAMPING.text());
    private static final Quantity SAMPLE = new Quantity(Messages.SAMPLE.text());

    private PowerSpectra() {}

    /** Straight between points of rising frequency, and zero outside them. */
    public static PowerSpectrum linear(double[] frequencies, double[] densities) {
        check(frequencies, densities, NUMBER.atLeast(0));
        return new PointDensity(frequencies, densities, false);
    }

    /** The same on logarithmic axes, so every number must be above zero. */
    public static PowerSpectrum logLog(double[] frequencies, double[] densities) {
        check(frequencies, densities, NUMBER.above(0));
        return new PointDensity(frequencies, densities, true);
    }

    /** The response of one mode to a load whose static stress has that PSD. The damping is a share of the critical. */
    public static PowerSpectrum throughMode(PowerSpectrum load, double naturalFrequency, double damping) {
        return new ModalDensity(
                load,
                FREQUENCY.checked(NUMBER.above(0), naturalFrequency),
                DAMPING.checked(ModalDensity.DAMPING, damping));
    }

    /** Welch's estimate from samples in MPa, taken at a rate in Hz. Doubts about the record go to the consumer. */
    public static PowerSpectrum ofRecord(double[] samples, double sampleRate, Consumer<String> warnings) {
        Arrays.stream(samples).forEach(sample -> SAMPLE.checked(NUMBER, sample));
        Welch welch = new Welch(OptionalInt.empty());
        welch.add(samples, 0, samples.length);
        return welch.finish(1 / FREQUENCY.checked(NUMBER.above(0), sampleRate), warnings);
    }

    private static void check(double[] frequencies, double[] densities, NumberType valid) {
        if (frequencies.length != densities.length || densities.length < 2) {
            throw DENSITY.fault(Messages.GIVE_ONE_FOR_EACH_FREQUENCY.text(densities.length, frequencies.length));
        }
        for (int i = 0; i < frequencies.length; i++) {
            FREQUENCY.checked(i == 0 ? valid : valid.above(frequencies[i - 1]), frequencies[i]);
            DENSITY.checked(valid, densities[i]);
        }
    }
}
