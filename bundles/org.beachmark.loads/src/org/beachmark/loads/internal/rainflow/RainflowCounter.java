package org.beachmark.loads.internal.rainflow;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.core.InputException;

/**
 * Streaming, unbinned rainflow counting. Only the open turning points are kept.
 *
 * <p>It uses the four-point rule: of turning points A, B, C, D, the pair B-C is a cycle if it lies within A-D. With
 * the residue as half cycles, every range gets the same count as by the three-point rule of ASTM E1049. The rule
 * compares values, never differences, so rounding cannot change which cycles close.
 */
public final class RainflowCounter {
    private static final int SHORTEST_STRETCH = 16;
    private static final int MAX_OPEN = 1 << 22;

    private final CycleSink sink;

    /** Made when it is first needed, since most short counts take their samples one by one. */
    private Optional<Sieve> sieve = Optional.empty();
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

    /**
     * Takes the next samples, from index {@code from} to before {@code to}. That is faster than one by one, and closes
     * the same cycles, though in another order.
     */
    public void add(double[] samples, int from, int to) {
        Objects.checkFromToIndex(from, to, samples.length);
        for (int start = from; start < to; ) {
            int end = start + Math.min(Sieve.STRETCH, to - start);
            if (end - start < SHORTEST_STRETCH || !addSifted(samples, start, end)) {
                for (int i = start; i < end; i++) {
                    add(samples[i]);
                }
            }
            start = end;
        }
    }

    private boolean addSifted(double[] samples, int from, int to) {
        if (sieve.isEmpty()) {
            sieve = Optional.of(new Sieve(sink));
        }
        Sieve left = sieve.get();
        if (!left.sift(samples, from, to, taken)) {
            return false;
        }
        for (int i = 0; i < left.size(); i += 2) {
            addPair(left.point(i), left.point(i + 1), taken + left.place(i));
        }
        taken += Sieve.ROOM;
        return true;
    }

    /** A true peak and valley after a valley each have their own test, with fewer branches to guess. */
    private void addPair(double peak, double valley, long place) {
        double[] open = points;
        int n = size;
        if (n < 2 || n + 2 > open.length || open[n - 2] < open[n - 1] || peak <= open[n - 1] || peak == valley) {
            add(peak, place);
            add(valley, place + 1);
            return;
        }
        while (n >= 3 && peak >= open[n - 2] && open[n - 3] <= open[n - 1]) {
            sink.cycle(open[n - 2] - open[n - 1], (open[n - 2] + open[n - 1]) / 2, 1, places[n - 2]);
            n -= 2;
        }
        places[n] = place;
        open[n++] = peak;
        while (n >= 3 && valley <= open[n - 2] && open[n - 3] >= open[n - 1]) {
            sink.cycle(open[n - 1] - open[n - 2], (open[n - 2] + open[n - 1]) / 2, 1, places[n - 1]);
            n -= 2;
        }
        open[n++] = valley;
        size = n;
    }

    /** The turning points that have closed no cycle yet. Another counter that takes them carries on the count. */
    public double[] openPoints() {
        return Arrays.copyOf(points, size);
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
