package org.beachmark.loads.internal.rainflow;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.internal.spectra.LevelSpectrum;

/** Cycles with their means, as counted. Fill it on one thread, then leave it unchanged. */
public final class CycleList implements CycleSink, StressCycles.Means, StressCycles.Sequence {
    private static final int MAX_ENTRIES = 3 << 29;

    private final boolean hasMeans;
    private boolean ordered;
    /** Range, mean and count of each entry in turn. */
    private double[] entries = new double[48];

    private int size;

    /** An empty list, for cycles whose means are known or not, and that come in the order of a record or not. */
    public CycleList(boolean hasMeans, boolean ordered) {
        this.ordered = ordered;
        this.hasMeans = hasMeans;
    }

    /** Says that the cycles did not come in the order of the record after all. */
    public void forgetOrder() {
        ordered = false;
    }

    /** Whether the means are known. */
    public boolean hasMeans() {
        return hasMeans;
    }

    @Override
    public void cycle(double range, double mean, double count) {
        if (size == entries.length) {
            if (size > MAX_ENTRIES / 2
                    || 2L * size * Double.BYTES > Runtime.getRuntime().maxMemory() / 2) {
                throw new InputException("the record has over " + size()
                        + " cycles, more than there is memory for; give a noise gate, or more memory");
            }
            entries = Arrays.copyOf(entries, 2 * size);
        }
        entries[size++] = range;
        entries[size++] = mean;
        entries[size++] = count;
    }

    @Override
    public Optional<StressCycles.Sequence> sequence() {
        return ordered ? Optional.of(this) : Optional.empty();
    }

    @Override
    public int size() {
        return size / 3;
    }

    @Override
    public double range(int index) {
        return entries[3 * index];
    }

    @Override
    public double mean(int index) {
        return entries[3 * index + 1];
    }

    @Override
    public double count(int index) {
        return entries[3 * index + 2];
    }

    @Override
    public LevelSpectrum map(DoubleBinaryOperator newRange) {
        LevelSpectrum.Builder levels = new LevelSpectrum.Builder();
        for (int i = 0; i < size; i += 3) {
            if (entries[i + 2] > 0) {
                levels.add(newRange.applyAsDouble(entries[i], entries[i + 1]), entries[i + 2]);
            }
        }
        return levels.build();
    }
}
