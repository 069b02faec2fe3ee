package org.beachmark.loads.internal.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.beachmark.core.InputException;
import org.beachmark.core.Progress;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.counting.Residue;
import org.beachmark.loads.counting.RunningCount;
import org.beachmark.loads.internal.spectra.FineBins;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.numerics.internal.Roots;

/**
 * Rainflow counts of periodic records with the PSD's amplitudes and random phases.
 *
 * @param records how many independent ones; 0 for none
 */
public record Simulation(int records, long seed) {
    /** No check by simulation. */
    public static final Simulation NONE = new Simulation(0, 1);

    /** The samples in a period of the highest frequency. The peaks between them are interpolated. */
    private static final int OVERSAMPLING = 16;

    /** The highest frequency leaves this share of m₂ above it. */
    private static final double TAIL = 1e-3;

    /** The samples of a record, which its states share. Each has at least the fewest, and more if it needs them. */
    private static final int SAMPLES = 1 << 17;

    private static final int FEWEST = 1 << 12;
    private static final int MOST = 1 << 20;

    /** Fewer harmonics of equal variance make no Gaussian record. */
    private static final double HARMONICS = 100;

    /** The amplitudes of a state's harmonics, and the length of their common period in samples and in seconds. */
    private record Harmonics(double[] amplitudes, int samples, double seconds) {
        static Harmonics of(PowerSpectrum psd) {
            double[] frequencies = psd.frequencies();
            double top = new Roots.Bracket(frequencies[frequencies.length - 1], 0)
                    .halved(cut -> psd.moment(2, cut, Double.POSITIVE_INFINITY) <= TAIL * psd.moment(2), 40)
                    .holds();
            return new Harmonics(new double[0], OVERSAMPLING, 1 / top);
        }

        /** Each takes the variance of its bin. They go on to twice the highest frequency. */
        Harmonics over(int length, PowerSpectrum psd) {
            double period = seconds * length / samples;
            double[] own = new double[2 * length / OVERSAMPLING];
            for (int k = 1; k < own.length; k++) {
                own[k] = Math.sqrt(2 * psd.moment(0, k == 1 ? 0 : (k - 0.5) / period, (k + 0.5) / period));
            }
            return new Harmonics(own, length, period);
        }

        boolean areEnough() {
            double squares = Arrays.stream(amplitudes).map(a -> a * a).sum();
            return squares * squares
                    >= HARMONICS
                            * Arrays.stream(amplitudes).map(a -> Math.pow(a, 4)).sum();
        }

        /** Two independent records, as the real and the imaginary part of one transform. */
        double[][] drawn(Draws draws) {
            double[][] parts = new double[2][samples];
            for (int k = 1; k < amplitudes.length; k++) {
                double half = amplitudes[k] / 2;
                double one = 2 * Math.PI * draws.uniform();
                double other = 2 * Math.PI * draws.uniform();
                parts[0][k] = half * (Math.cos(one) - Math.sin(other));
                parts[1][k] = half * (Math.sin(one) + Math.cos(other));
                parts[0][samples - k] = half * (Math.cos(one) + Math.sin(other));
                parts[1][samples - k] = half * (Math.cos(other) - Math.sin(one));
            }
            FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
            return parts;
        }
    }

    /** Counts the turning points of a periodic record, each at the vertex of the parabola through three samples. */
    private static void count(double[] record, RunningCount.Cycles cycles) {
        RunningCount count = new RunningCount(cycles);
        int last = record.length - 1;
        for (int i = 0; i <= last; i++) {
            double rise = record[i] - record[(i - 1) & last];
            double next = record[(i + 1) & last] - record[i];
            if (rise > 0 != next > 0) {
                count.add(record[i] + (rise + next) * (rise + next) / (8 * (rise - next)));
            }
        }
        count.finish(Residue.REPEAT);
    }

    /**
     * The count of each record, over all states. Ranges beyond the largest count as that.
     *
     * @throws InputException if a state would need too long a record
     */
    List<StressCycles> counts(List<State> states, double largest, Progress progress) {
        List<FineBins> tallies = Stream.generate(FineBins::new).limit(records).toList();
        int least = Math.max(FEWEST, Integer.highestOneBit(SAMPLES / states.size()));
        for (int s = 0; s < states.size(); s++) {
            Harmonics harmonics = harmonics(states.get(s).psd(), least);
            double weight = states.get(s).share() / harmonics.seconds();
            Draws draws = new Draws(seed, s);
            for (int i = 0; i < records; i += 2) {
                progress.checkCancelled();
                double[][] pair = harmonics.drawn(draws);
                for (int j = i; j < Math.min(i + 2, records); j++) {
                    FineBins bins = tallies.get(j);
                    count(pair[j - i], (range, mean, cycles) -> bins.add(Math.min(range, largest), weight * cycles));
                }
            }
        }
        return tallies.stream().map(bins -> bins.over(1)).toList();
    }

    private static Harmonics harmonics(PowerSpectrum psd, int least) {
        Harmonics harmonics = Harmonics.of(psd);
        for (int length = least; length <= MOST; length *= 2) {
            harmonics = harmonics.over(length, psd);
            if (harmonics.areEnough()) {
                return harmonics;
            }
        }
        throw new InputException(Messages.CANNOT_BE_SIMULATED.text());
    }
}
