package org.beachmark.loads.internal.rainflow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.internal.spectra.LevelSpectrum;

/** Cycles as they are counted or typed. Fill it on one thread, then leave it unchanged. */
public final class CycleList implements CycleSink, StressCycles.Means {
    /** The numbers of one entry: its range, mean, count and place. */
    private static final int WIDTH = 4;

    private static final int MOST_NUMBERS = 1 << 30;

    /** How much is known of the cycles. */
    public enum Kind {
        /** Ranges alone. */
        RANGES,
        /** Ranges and means, in no order. */
        RANGES_AND_MEANS,
        /** Those of a measured record, with the places of their peaks. */
        RECORD,
        /** Blocks in order, typed as the whole stress. */
        BLOCKS
    }

    private Kind kind;
    private double[] entries = new double[16 * WIDTH];
    private int size;
    /** Sorted when it is first asked for, which most lives never do. */
    private Optional<StressCycles.Sequence> sorted = Optional.empty();

    /** An empty list. */
    public CycleList(Kind kind) {
        this.kind = kind;
    }

    /** Says that the cycles did not come with their places after all. */
    public void forgetOrder() {
        kind = Kind.RANGES_AND_MEANS;
    }

    /** Whether the means are known. */
    public boolean hasMeans() {
        return kind != Kind.RANGES;
    }

    @Override
    public void cycle(double range, double mean, double count, long place) {
        if (size == entries.length) {
            if (size >= MOST_NUMBERS
                    || 2L * size * Double.BYTES > Runtime.getRuntime().maxMemory() / 2) {
                throw new InputException(Messages.RECORD_HAS_OVER_CYCLES_MORE_THAN.text(size / WIDTH));
            }
            entries = Arrays.copyOf(entries, 2 * size);
        }
        entries[size++] = range;
        entries[size++] = mean;
        entries[size++] = count;
        entries[size++] = place;
    }

    /** Hands every cycle to a sink, in the order in which they came. */
    public void replay(CycleSink sink) {
        for (int i = 0; i < size; i += WIDTH) {
            sink.cycle(entries[i], entries[i + 1], entries[i + 2], (long) entries[i + 3]);
        }
    }

    @Override
    public LevelSpectrum map(DoubleBinaryOperator newRange) {
        LevelSpectrum.Builder levels = new LevelSpectrum.Builder();
        for (int i = 0; i < size; i += WIDTH) {
            if (entries[i + 2] > 0) {
                levels.add(newRange.applyAsDouble(entries[i], entries[i + 1]), entries[i + 2]);
            }
        }
        return levels.build();
    }

    @Override
    public boolean includeDeadLoad() {
        return kind == Kind.BLOCKS;
    }

    @Override
    public synchronized Optional<StressCycles.Sequence> sequence() {
        if (sorted.isEmpty() && (kind == Kind.RECORD || kind == Kind.BLOCKS)) {
            sorted = Optional.of(new InOrder(entries, startsByPlace()));
        }
        return sorted;
    }

    /** Where each entry starts, in the order of their places. Two half cycles at one peak keep their own order. */
    private int[] startsByPlace() {
        double[] places = new double[size / WIDTH];
        Arrays.setAll(places, i -> entries[WIDTH * i + 3]);
        Arrays.sort(places);
        int[] starts = new int[places.length];
        BitSet filled = new BitSet(places.length);
        for (int start = 0; start < size; start += WIDTH) {
            int rank = Arrays.binarySearch(places, entries[start + 3]);
            while (rank > 0 && places[rank - 1] == places[rank]) {
                rank--;
            }
            rank = filled.nextClearBit(rank);
            filled.set(rank);
            starts[rank] = start;
        }
        return starts;
    }

    private record InOrder(double[] entries, int[] starts) implements StressCycles.Sequence {
        @Override
        public int size() {
            return starts.length;
        }

        @Override
        public double range(int index) {
            return entries[starts[index]];
        }

        @Override
        public double mean(int index) {
            return entries[starts[index] + 1];
        }

        @Override
        public double count(int index) {
            return entries[starts[index] + 2];
        }

        @Override
        public boolean followsPeaks() {
            return true;
        }
    }
}
