package org.beachmark.loads.internal.traces;

import java.util.ArrayDeque;
import java.util.Deque;
import org.beachmark.loads.internal.records.Trace;

/** Gives each sample that reaches the counter its row and time again. It holds no more than the filters hold back. */
final class CleanedTrace implements Trace {
    private final Trace next;
    private final Deque<Long> spikes = new ArrayDeque<>();
    /** Rings, whose length is a power of two. */
    private long[] rows = new long[1024];

    private double[] times = new double[rows.length];
    private long added;
    private long passed;

    CleanedTrace(Trace next) {
        this.next = next;
    }

    @Override
    public void add(double value, long row, double time) {
        if (added - passed == rows.length) {
            grow();
        }
        int at = place(added++, rows.length);
        rows[at] = row;
        times[at] = time;
    }

    @Override
    public void dropped(long index) {
        spikes.add(index);
    }

    @Override
    public void counted(double[] samples, int from, int to) {
        for (int i = from; i < to; i++) {
            while (!spikes.isEmpty() && spikes.getFirst() == passed) {
                spikes.removeFirst();
                passed++;
            }
            int at = place(passed++, rows.length);
            next.add(samples[i], rows[at], times[at]);
        }
    }

    private static int place(long index, int length) {
        return (int) (index & (length - 1));
    }

    private void grow() {
        long[] moreRows = new long[2 * rows.length];
        double[] moreTimes = new double[moreRows.length];
        for (long index = passed; index < added; index++) {
            moreRows[place(index, moreRows.length)] = rows[place(index, rows.length)];
            moreTimes[place(index, moreRows.length)] = times[place(index, rows.length)];
        }
        rows = moreRows;
        times = moreTimes;
    }
}
