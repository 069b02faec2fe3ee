package org.beachmark.loads.internal.rainflow;

import java.util.stream.IntStream;

/**
 * Takes most cycles out of a stretch of samples without a branch that hangs on their values, and leaves a few turning
 * points for {@link RainflowCounter}. The cycles and their peaks are those that the counter would find by itself, but
 * they come in another order.
 *
 * <p>Of four turning points A, B, C, D, the pair B-C is a cycle if C falls short of A, and D does not fall short of B.
 * No two such pairs overlap, so one pass takes them all out, and the next finds those that lay around them. Where C
 * just reaches A, the counter must decide.
 */
final class Sieve {
    /** The most samples of a stretch. Its turning points stay in the first-level cache. */
    static final int STRETCH = 4096;

    /** The most points of a stretch, and so the places that it takes up. */
    static final int ROOM = STRETCH + Turns.SPARE;

    /** A further pass is made if the last has left more than a few points, and found a cycle for every so many. */
    private static final int POINTS_PER_CYCLE = 12;

    private static final int FEW = 12;
    private static final int[] IN_ORDER = IntStream.range(0, ROOM).toArray();

    private final CycleSink sink;
    /** Peaks at the even indices and valleys at the odd ones. A pass copies them from one half to the other. */
    private final double[] points = new double[2 * ROOM];
    /** Of each peak in both halves. Behind those, for each cycle of a pass, the index of its first point. */
    private final int[] indices = new int[3 * ROOM];

    /** Where the half in use starts. */
    private int half;

    private int size;

    Sieve(CycleSink sink) {
        this.sink = sink;
    }

    /**
     * Sifts samples, whose peaks get places from the one given. False, and no cycle is handed on, if they may not all
     * be finite.
     */
    boolean sift(double[] samples, int from, int to, long place) {
        half = 0;
        size = Turns.find(samples, from, to, points);
        if (size < 0) {
            return false;
        }
        System.arraycopy(IN_ORDER, 0, indices, 0, size);
        int found;
        do {
            found = pass(points, indices, half, half + size, ROOM - half);
            emit(found, place);
            half = ROOM - half;
            size -= 2 * found;
        } while (size > FEW && POINTS_PER_CYCLE * found >= size);
        return true;
    }

    /** The number of points that are left. Both ends of the stretch are among them. */
    int size() {
        return size;
    }

    double point(int index) {
        return points[half + index];
    }

    /** Of a peak, from 0. */
    int place(int index) {
        return indices[half + index];
    }

    /**
     * Lists the cycles among some points, and copies the other points. Returns the number of cycles. Whatever might be
     * kept is written, and the index to write at moves on only if it is.
     */
    private static int pass(double[] points, int[] indices, int from, int to, int target) {
        int peaks = target;
        int valleys = target + 1;
        int cycles = 2 * ROOM;
        // Adding zero turns −0 into 0, so that equal points never differ by −0.
        double peak = points[from] + 0.0;
        double valley = points[from + 1] + 0.0;
        int valleyIsShort = 0;
        int endsRise = 0;
        for (int i = from; i < to - 2; i += 2) {
            double nextPeak = points[i + 2] + 0.0;
            double nextValley = points[i + 3] + 0.0;
            int nextPeakIsShort = signBit(nextPeak - peak);
            int nextValleyIsShort = signBit(valley - nextValley);
            int opensFall = valleyIsShort & ~nextPeakIsShort;
            int opensRise = nextPeakIsShort & ~nextValleyIsShort;
            points[peaks] = peak;
            indices[peaks] = indices[i];
            points[valleys] = valley;
            indices[cycles] = i + opensRise;
            peaks += 2 - 2 * (opensFall | endsRise);
            valleys += 2 - 2 * (opensFall | opensRise);
            cycles += opensFall | opensRise;
            peak = nextPeak;
            valley = nextValley;
            valleyIsShort = nextValleyIsShort;
            endsRise = opensRise;
        }
        points[peaks] = peak;
        indices[peaks] = indices[to - 2];
        points[valleys] = valley;
        return cycles - 2 * ROOM;
    }

    private void emit(int count, long firstPlace) {
        double[] values = points;
        int[] listed = indices;
        CycleSink target = sink;
        for (int i = 2 * ROOM; i < 2 * ROOM + count; i++) {
            int peak = listed[i] + 1 & ~1;
            double high = values[peak];
            double low = values[listed[i] | 1];
            if (high > low) {
                target.cycle(high - low, (high + low) / 2, 1, firstPlace + listed[peak]);
            }
        }
    }

    /** Of a difference, this is an exact comparison. */
    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> Long.SIZE - 1);
    }
}
