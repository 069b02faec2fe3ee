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

    /** Made when it is first needed, since most short counts take their samples one by one. */
    private double[] turns = {};
    /** The open turning points. The last one is provisional, and moves on while the signal keeps its direction. */
    private double[] points = new double[64];

    /** For each open peak, a number that rises with its place in the record. */
    private long[] places = new long[64];

    private int size;
    private long taken;

    /** A counter that hands each cycle to the sink as soon as it closes. */
    public RainflowCounter(CycleSink sink) {
        this.sink = sink;
    }

    /** Takes the next sample, which must be finite. */
    public void add(double sample) {
        if (!Double.isFinite(sample)) {
            throw new IllegalArgumentException("A sample must be finite, got " + sample);
        }
        add(sample, taken++);
    }

    private void add(double sample, long place) {
        if (size > 0 && sample == points[size - 1]) {
            return;
        }
        if (size > 1 && sample > points[size - 1] == points[size - 1] > points[size - 2]) {
            size--;
        } else if (size == points.length) {
            grow();
        }
        places[size] = place;
        points[size++] = sample;
        closeCycles();
    }

    /** Takes the next samples, from index {@code from} to before {@code to}; the same as one by one, but faster. */
    public void add(double[] samples, int from, int to) {
        Objects.checkFromToIndex(from, to, samples.length);
        if (turns.length == 0) {
            turns = new double[STRETCH + 1];
        }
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
        double[] found = turns;
        double[] open = points;
        long[] placed = places;
        CycleSink cycles = sink;
        long first = taken - from;
        int n = size;
        int i = from;
        for (; i + 1 < count; i += 2) {
            double peak = found[i];
            double valley = found[i + 1];
            if (!(peak > open[n - 1] && valley < peak)) {
                break;
            }
            while (n >= 3 && peak >= open[n - 2] && open[n - 3] <= open[n - 1]) {
                cycles.cycle(open[n - 2] - open[n - 1], (open[n - 2] + open[n - 1]) / 2, 1, placed[n - 2]);
                n -= 2;
            }
            placed[n] = first + i;
            open[n++] = peak;
            while (n >= 3 && valley <= open[n - 2] && open[n - 3] >= open[n - 1]) {
                cycles.cycle(open[n - 1] - open[n - 2], (open[n - 2] + open[n - 1]) / 2, 1, placed[n - 1]);
                n -= 2;
            }
            open[n++] = valley;
        }
        size = n;
        taken = first + i;
        return i;
    }

    private void grow() {
        if (points.length >= MAX_OPEN) {
            throw new InputException(Messages.RECORD_LEAVES_OVER_TURNING.text(MAX_OPEN));
        }
        points = Arrays.copyOf(points, 2 * points.length);
        places = Arrays.copyOf(places, points.length);
    }

    /** Counts the residue, as closed by a record that repeats or else as half cycles, and leaves the counter empty. */
    public void finish(boolean repeats) {
        if (repeats) {
            closeResidue();
        } else {
            for (int i = 0; i + 1 < size; i++) {
                emit(i, 0.5);
            }
        }
        size = 0;
    }

    /** A second pass of the residue closes the cycles that span the join, and leaves the residue over again. */
    private void closeResidue() {
        double[] residue = openPoints();
        long[] residuePlaces = Arrays.copyOf(places, size);
        for (int i = 0; i < residue.length; i++) {
            add(residue[i], residuePlaces[i]);
        }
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
            emit(size - 3, 1);
            size -= 2;
            points[size - 1] = d;
            places[size - 1] = places[size + 1];
        }
    }

    /** The cycle between an open point and the next. */
    private void emit(int index, double count) {
        double from = points[index];
        double to = points[index + 1];
        sink.cycle(Math.abs(to - from), (from + to) / 2, count, places[from > to ? index : index + 1]);
    }
}
