package org.beachmark.reliability.internal.plans;

import java.util.Arrays;

/**
 * The weights that a run has gathered.
 *
 * @param total of all its joints
 * @param failed by span
 * @param repaired by date
 */
record Tally(double total, double[] failed, double[] repaired) {
    /** With another one added, or taken away if the sign is −1. */
    Tally plus(double sign, Tally other) {
        return new Tally(
                total + sign * other.total, sum(failed, sign, other.failed), sum(repaired, sign, other.repaired));
    }

    private static double[] sum(double[] one, double sign, double[] other) {
        double[] sum = new double[one.length];
        Arrays.setAll(sum, i -> Math.max(0, one[i] + sign * other[i]));
        return sum;
    }
}
