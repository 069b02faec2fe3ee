package org.beachmark.loads.internal.cleaning;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.beachmark.core.Numbers;

/**
 * Subtracts a baseline: straight lines through the means of successive windows, carried on to both ends. The last
 * window takes the samples left over. A steady drift goes exactly.
 */
public final class DriftFilter implements Samples {
    private final int window;
    private final Samples next;
    /** The samples from the centre of the last closed window on; at first, from the start. */
    private double[] held = new double[64];

    private int size;
    /** The samples handed on, and those in closed windows. */
    private long passed;

    private long closed;
    private double centre = Double.NaN;
    private double level;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private long lowestAt;
    private long highestAt;

    /** A filter with windows of that many samples, in front of the next stage. */
    public DriftFilter(int window, Samples next) {
        this.window = window;
        this.next = next;
    }

    @Override
    public void take(double[] samples, int from, int to, IntFunction<String> place) {
        for (int i = from; i < to; i++) {
            if (size == held.length) {
                held = Arrays.copyOf(held, Math.min(2 * size, 3 * window + 1));
            }
            held[size++] = samples[i];
            if (passed + size - closed == 2L * window) {
                close(window, false);
            }
        }
    }

    @Override
    public void finish(Consumer<String> warnings) {
        if (closed == 0) {
            warnings.accept(Messages.NO_DRIFT_IS_REMOVED_SINCE_RECORD.text(window));
        } else {
            close((int) (passed + size - closed), true);
            warnings.accept(Messages.DRIFT_OF_IS_REMOVED_BASELINE.text(
                    Numbers.text(highest - lowest),
                    lowestAt,
                    highestAt,
                    2L * window,
                    Numbers.text(lowest),
                    Numbers.text(highest)));
        }
        if (size > 0) {
            next.take(held, 0, size, index -> "");
        }
        next.finish(warnings);
    }

    private void close(int length, boolean last) {
        int start = (int) (closed - passed);
        double newLevel = Arrays.stream(held, start, start + length).sum() / length;
        double newCentre = closed + (length - 1) / 2.0;
        if (closed > 0) {
            int ready = last ? size : start + length / 2;
            double slope = (newLevel - level) / (newCentre - centre);
            for (int i = 0; i < ready; i++) {
                double baseline = level + slope * (passed + i - centre);
                held[i] -= baseline;
                if (baseline < lowest) {
                    lowest = baseline;
                    lowestAt = passed + i + 1;
                }
                if (baseline > highest) {
                    highest = baseline;
                    highestAt = passed + i + 1;
                }
            }
            next.take(held, 0, ready, index -> "");
            size -= ready;
            passed += ready;
            System.arraycopy(held, ready, held, 0, size);
        }
        closed += length;
        centre = newCentre;
        level = newLevel;
    }
}
