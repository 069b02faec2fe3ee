package org.beachmark.reliability.internal.likeness;

/**
 * Sums over points of a weight times exp(−Σ (x − y)² / 2), in scaled coordinates, for two sets of weights at once.
 *
 * @param points one array for each coordinate
 */
record Kernel(double[][] points, double[] weights, double[] others) {
    /** Terms this far below the nearest point's are left out. */
    private static final double NEGLIGIBLE = 25;

    /**
     * The two sums, each to be multiplied by exp(−nearest).
     *
     * @param effective (Σt)²/Σt² over the terms of the first
     */
    record Sums(double nearest, double first, double second, double effective) {}

    Sums at(double[] x) {
        double[] distances = new double[weights.length];
        for (int k = 0; k < points.length; k++) {
            double[] axis = points[k];
            for (int i = 0; i < distances.length; i++) {
                distances[i] += (axis[i] - x[k]) * (axis[i] - x[k]) / 2;
            }
        }
        double nearest = Double.POSITIVE_INFINITY;
        for (double distance : distances) {
            nearest = distance < nearest ? distance : nearest;
        }
        double first = 0;
        double second = 0;
        double squares = 0;
        for (int i = 0; i < distances.length; i++) {
            if (distances[i] - nearest < NEGLIGIBLE) {
                double term = Math.exp(nearest - distances[i]);
                first += term * weights[i];
                second += term * others[i];
                squares += term * weights[i] * term * weights[i];
            }
        }
        return new Sums(nearest, first, second, squares > 0 ? first * first / squares : 0);
    }
}
