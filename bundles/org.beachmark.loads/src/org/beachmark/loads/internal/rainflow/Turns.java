package org.beachmark.loads.internal.rainflow;

/**
 * Finds the turning points of samples, 64 at a time. The direction of each step is a bit, so the turns are where two
 * neighbouring bits differ, and no branch hangs on a sample.
 */
final class Turns {
    /** How many more places than samples the points may need. */
    static final int SPARE = 8;

    private Turns() {}

    /**
     * Keeps both ends, and each sample at which the step changes its sign bit. Peaks go to the even indices and valleys
     * to the odd ones, so a plateau or an end may give two equal points. Returns the number of points, which is even,
     * or −1 if the sum of the samples is not finite.
     */
    static int find(double[] samples, int from, int to, double[] into) {
        into[0] = samples[from];
        int count = 1;
        long fell = 1;
        double sum = 0;
        int at = from;
        for (; at + Long.SIZE < to; at += Long.SIZE) {
            long falls = 0;
            for (int i = 0; i < Long.SIZE; i += 8) {
                falls = falls >>> 8 | fourFalls(samples, at + i) << 56 | fourFalls(samples, at + i + 4) << 60;
                sum += sumOfFour(samples, at + i) + sumOfFour(samples, at + i + 4);
            }
            count = keep(samples, at, falls ^ (falls << 1 | fell), into, count);
            fell = falls >>> Long.SIZE - 1;
        }
        for (; at + 1 < to; at++) {
            long falls = fall(samples, at);
            into[count] = samples[at];
            count += (int) (falls ^ fell);
            fell = falls;
            sum += samples[at];
        }
        into[count] = samples[at];
        into[count + 1] = samples[at];
        return Double.isFinite(sum + samples[at]) ? (count | 1) + 1 : -1;
    }

    /** Appends the samples whose bits are set, four at a time. What is written beyond them does not count. */
    private static int keep(double[] samples, int start, long bits, double[] into, int count) {
        long left = bits;
        for (int i = count; left != 0; i += 4) {
            into[i] = samples[start + Long.numberOfTrailingZeros(left)];
            left &= left - 1;
            into[i + 1] = samples[start + Long.numberOfTrailingZeros(left)];
            left &= left - 1;
            into[i + 2] = samples[start + Long.numberOfTrailingZeros(left)];
            left &= left - 1;
            into[i + 3] = samples[start + Long.numberOfTrailingZeros(left)];
            left &= left - 1;
        }
        return count + Long.bitCount(bits);
    }

    private static long fourFalls(double[] samples, int at) {
        return fall(samples, at) + 2 * fall(samples, at + 1) + 4 * (fall(samples, at + 2) + 2 * fall(samples, at + 3));
    }

    /** 1 if the next sample is lower. */
    private static long fall(double[] samples, int at) {
        return Double.doubleToRawLongBits(samples[at + 1] - samples[at]) >>> Long.SIZE - 1;
    }

    private static double sumOfFour(double[] samples, int at) {
        return samples[at] + samples[at + 1] + (samples[at + 2] + samples[at + 3]);
    }
}
