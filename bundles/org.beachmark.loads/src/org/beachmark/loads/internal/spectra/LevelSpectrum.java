package org.beachmark.loads.internal.spectra;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.numerics.internal.Memo;

/** A spectrum of distinct ranges with their counts, unbinned. */
public final class LevelSpectrum implements Spectrum {
    private final double[] ranges;
    private final double[] counts;
    private final double total;
    private final Memo<DoubleUnaryOperator> moments = new Memo<>(this::summed);

    private LevelSpectrum(double[] ranges, double[] counts) {
        this.ranges = ranges;
        this.counts = counts;
        this.total = Arrays.stream(counts).sum();
    }

    /** The sum of the counts. */
    public double totalCycles() {
        return total;
    }

    @Override
    public double maxRange() {
        return ranges.length == 0 ? 0 : ranges[ranges.length - 1];
    }

    @Override
    public double[] levels() {
        return ranges.clone();
    }

    @Override
    public double mean(DoubleUnaryOperator f, double cutOff) {
        double sum = 0;
        for (int i = firstAbove(cutOff); i < ranges.length; i++) {
            sum += counts[i] / total * f.applyAsDouble(ranges[i]);
        }
        return sum;
    }

    @Override
    public DoubleUnaryOperator moment(double m) {
        return moments.of(m);
    }

    private DoubleUnaryOperator summed(double m) {
        double[] suffixSums = new double[ranges.length + 1];
        for (int i = ranges.length - 1; i >= 0; i--) {
            suffixSums[i] = suffixSums[i + 1] + counts[i] / total * Math.pow(ranges[i], m);
        }
        return cutOff -> suffixSums[firstAbove(cutOff)];
    }

    /** The same counts at other ranges. */
    public LevelSpectrum map(DoubleUnaryOperator newRange) {
        Builder mapped = new Builder();
        for (int i = 0; i < ranges.length; i++) {
            mapped.add(newRange.applyAsDouble(ranges[i]), counts[i]);
        }
        return mapped.build();
    }

    private int firstAbove(double cutOff) {
        // Adding 0.0 turns -0.0, which sorts below a level of zero, into 0.0.
        int index = Arrays.binarySearch(ranges, cutOff + 0.0);
        return index >= 0 ? index + 1 : -index - 1;
    }

    /** Collects ranges in any order. Equal ranges are merged as it goes, so memory follows the distinct ones. */
    public static final class Builder {
        private double[] ranges = new double[64];
        private double[] counts = new double[64];
        private int size;

        /**
         * Adds cycles of a range; the range must be finite, and neither may be negative. A count of zero adds nothing.
         */
        public Builder add(double range, double count) {
            if (count > 0) {
                if (!(range >= 0 && range < Double.POSITIVE_INFINITY)) {
                    throw new InputException(Messages.RANGE_IS_NONE.text(Double.toString(range)));
                }
                if (size == ranges.length) {
                    LevelSpectrum merged = build();
                    size = merged.ranges.length;
                    ranges = Arrays.copyOf(merged.ranges, 2 * size + 1024);
                    counts = Arrays.copyOf(merged.counts, ranges.length);
                }
                ranges[size] = range + 0.0;
                counts[size++] = count;
            }
            return this;
        }

        /** The spectrum so far. */
        public LevelSpectrum build() {
            double[] sorted = Arrays.copyOf(ranges, size);
            Arrays.sort(sorted);
            int distinct = 0;
            for (double range : sorted) {
                if (distinct == 0 || range != sorted[distinct - 1]) {
                    sorted[distinct++] = range;
                }
            }
            double[] levels = Arrays.copyOf(sorted, distinct);
            double[] sums = new double[distinct];
            for (int i = 0; i < size; i++) {
                sums[Arrays.binarySearch(levels, ranges[i])] += counts[i];
            }
            return new LevelSpectrum(levels, sums);
        }
    }
}
