package org.beachmark.loads.internal.rainflow;

import java.util.Arrays;
import java.util.Objects;
import org.beachmark.core.InputException;

/**
 * Streaming, unbinned rainflow counting. Only the open turning points are kept.
 *
 * <p>It uses the four-point rule: of turning points A, B, C, D, the pair B-C is a cycle if it lies within A-D. With
 * the residue as half cycles, every range gets the same count as by the three-point rule of ASTM E1049. The rule
 * compares values, never differences, so rounding cannot change which cycles close.
 */
public final class RainflowCounter {
    /** Samples whose turning points are sought in one go; they stay in the first-level cache. */
    private static final int STRETCH = 2048;

    private static final int SHORTEST_STRETCH = 16;
    private static final int MAX_OPEN = 1 << 22;
    private static final long EXPONENT = 0x7ffL << 52;

    private final CycleSink sink;
    private final double[] turns = new double[STRETCH + 1];
    /** The open turning points. The last one is provisional, and moves on while the signal keeps its direction. */
    private double[] points = new double[64];

    private int size;

    /** A counter that hands each cycle to the sink as soon as it closes. */
    public RainflowCounter(CycleSink sink) {
        this.sink = sink;
    }

    /** Takes the next sample, which must be finite. */
    public void add(double sample) {
        if (!Double.isFinite(sample)) {
            throw new IllegalArgumentException("A sample must be finite, got " + sample);
        }
        if (size > 0 && sample == points[size - 1]) {
            return;
        }
        if (size > 1 && sample > points[size - 1] == points[size - 1] > points[size - 2]) {
            size--;
        } else if (size == points.length) {
            grow();
        }
        points[size++] = sample;
        closeCycles();
    }

    /** Takes the next samples, from index {@code from} to before {@code to}; the same as one by one, but faster. */
    public void add(double[] samples, int from, int to) {
        Objects.checkFromToIndex(from, to, samples.length);
        for (int start = from; start < to; ) {
            int end = start + Math.min(STRETCH, to - start);
            int found = end - start < SHORTEST_STRETCH ? -1 : findTurns(samples, start, end);
            if (found >= 0) {
                addTurns(found);
            } else {
                for (int i = start; i < end; i++) {
                    add(samples[i]);
                }
            }
            start = end;
        }
    }

    /** The turning points that have closed no cycle yet. Another counter that takes them carries on the count. */
    public double[] openPoints() {
        return Arrays.copyOf(points, size);
    }

    /**
     * Keeps both ends and each sample at which the step changes its sign bit, without a branch. A plateau may leave
     * points that are no turns. Returns their number, or −1 if a step is not finite.
     */
    private int findTurns(double[] samples, int from, int to) {
        double[] found = turns;
        double last = samples[from];
        found[0] = last;
        int count = 1;
        long before = Double.doubleToRawLongBits(samples[from + 1] - last);
        long overflow = 0;
        for (int i = from + 1; i < to; i++) {
            double sample = samples[i];
            long step = Double.doubleToRawLongBits(sample - last);
            found[count] = last;
            count += (int) ((step ^ before) >>> 63);
            overflow |= (step & EXPONENT) + (1L << 52);
            before = step;
            last = sample;
        }
        found[count] = last;
        return overflow < 0 ? -1 : count + 1;
    }

    /**
     * Peaks and valleys take turns, so each has its own test, with fewer branches to guess than {@link #add(double)}.
     */
    private void addTurns(int count) {
        int i = 0;
        while (i < count) {
            if (size >= 2 && size + count < points.length && points[size - 1] < points[size - 2]) {
                i = addPairs(i, count);
            }
            if (i < count) {
                add(turns[i++]);
            }
            if (size + count >= points.length && points.length < MAX_OPEN) {
                grow();
            }
        }
    }

    /** After a valley, takes peaks and valleys for as long as they alternate; returns the index of the next turn. */
    private int addPairs(int from, int count) {
        double[] open = points;
        int n = size;
        int i = from;
        for (; i + 1 < count; i += 2) {
            double peak = turns[i];
            double valley = turns[i + 1];
            if (!(peak > open[n - 1] && valley < peak)) {
                break;
            }
            while (n >= 3 && peak >= open[n - 2] && open[n - 3] <= open[n - 1]) {
                sink.cycle(open[n - 2] - open[n - 1], (open[n - 2] + open[n - 1]) / 2, 1);
                n -= 2;
            }
            open[n++] = peak;
            while (n >= 3 && valley <= open[n - 2] && open[n - 3] >= open[n - 1]) {
                sink.cycle(open[n - 1] - open[n - 2], (open[n - 2] + open[n - 1]) / 2, 1);
                n -= 2;
            }
            open[n++] = valley;
        }
        size = n;
        return i;
    }

    private void grow() {
        if (points.length >= MAX_OPEN) {
            throw new InputException("the record leaves over " + MAX_OPEN
                    + " turning points open, which is the limit; its swings only grow or only shrink");
        }
        points = Arrays.copyOf(points, 2 * points.length);
    }

    /** Counts the residue and leaves the counter empty. */
    public void finish(Residue residue) {
        if (residue == Residue.REPEAT) {
            // A second pass of the residue closes the cycles that span the join, and leaves the residue over again.
            for (double point : Arrays.copyOf(points, size)) {
                add(point);
            }
        } else {
            for (int i = 1; i < size; i++) {
                emit(points[i - 1], points[i], 0.5);
            }
        }
        size = 0;
    }

    private void closeCycles() {
        while (size >= 4) {
            double a = points[size - 4];
            double b = points[size - 3];
            double c = points[size - 2];
            double d = points[size - 1];
            if (!(b > c ? a <= c && d >= b : a >= c && d <= b)) {
                return;
            }
            emit(b, c, 1);
            size -= 2;
            points[size - 1] = d;
        }
    }

    private void emit(double from, double to, double count) {
        sink.cycle(Math.abs(to - from), (from + to) / 2, count);
    }
}
