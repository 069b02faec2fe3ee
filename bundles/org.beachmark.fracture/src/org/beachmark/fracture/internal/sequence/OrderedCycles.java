package org.beachmark.fracture.internal.sequence;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.internal.spectra.LevelSpectrum;

/** Cycles in the order of their peaks. */
public final class OrderedCycles implements StressCycles.Means, StressCycles.Sequence {
    private final double[] peaks;
    private final double[] valleys;
    private final double[] counts;

    /** Entries with those stresses in MPa, each repeated so many times. The arrays are kept, not copied. */
    OrderedCycles(double[] peaks, double[] valleys, double[] counts) {
        this.peaks = peaks;
        this.valleys = valleys;
        this.counts = counts;
    }

    /** The rainflow cycles of a record that repeats. Each peak has one cycle, and that cycle takes the peak's place. */
    public static OrderedCycles rainflow(double[] record) {
        int start = 0;
        for (int i = 1; i < record.length; i++) {
            start = record[i] < record[start] ? i : start;
        }
        // From the lowest sample round to itself, every cycle closes. The open turns are valley, peak, valley and so
        // on.
        int[] open = new int[record.length + 1];
        double[] partner = new double[record.length];
        Arrays.fill(partner, Double.NaN);
        open[0] = start;
        int size = 1;
        for (int step = 1; step <= record.length; step++) {
            int next = (start + step) % record.length;
            double rise = record[next] - record[open[size - 1]];
            if (size % 2 == 1 ? rise > 0 : rise < 0) {
                size++;
            }
            open[size - 1] = rise == 0 ? open[size - 1] : next;
            while (size >= 3
                    && (size % 2 == 1
                            ? record[next] <= record[open[size - 3]]
                            : record[next] >= record[open[size - 3]])) {
                partner[open[size - 2 - (size + 1) % 2]] = record[open[size - 2 - size % 2]];
                size -= 2;
                open[size - 1] = next;
            }
        }
        int[] places = IntStream.range(0, record.length)
                .filter(i -> !Double.isNaN(partner[i]))
                .toArray();
        return new OrderedCycles(
                Arrays.stream(places).mapToDouble(i -> record[i]).toArray(),
                Arrays.stream(places).mapToDouble(i -> partner[i]).toArray(),
                Arrays.stream(places).mapToDouble(i -> 1).toArray());
    }

    /** These cycles as a loading, one pass of which lasts so many seconds if that is known. */
    public StressCycles loading(Optional<Double> duration) {
        LevelSpectrum spectrum = map((range, mean) -> range);
        return new StressCycles(
                spectrum,
                OptionalDouble.of(spectrum.totalCycles()),
                duration.map(seconds -> OptionalDouble.of(spectrum.totalCycles() / seconds))
                        .orElse(OptionalDouble.empty()),
                Optional.of(this));
    }

    @Override
    public LevelSpectrum map(DoubleBinaryOperator newRange) {
        LevelSpectrum.Builder levels = new LevelSpectrum.Builder();
        for (int i = 0; i < size(); i++) {
            levels.add(newRange.applyAsDouble(range(i), mean(i)), counts[i]);
        }
        return levels.build();
    }

    @Override
    public Optional<StressCycles.Sequence> sequence() {
        return Optional.of(this);
    }

    @Override
    public int size() {
        return peaks.length;
    }

    @Override
    public double range(int index) {
        return peaks[index] - valleys[index];
    }

    @Override
    public double mean(int index) {
        return (peaks[index] + valleys[index]) / 2;
    }

    @Override
    public double count(int index) {
        return counts[index];
    }

    @Override
    public boolean followsPeaks() {
        return true;
    }
}
