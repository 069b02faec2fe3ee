package org.beachmark.reliability.internal.likeness;

import java.util.Arrays;
import java.util.List;

/**
 * The inputs that details share: a detail's normal score is u = √ρ z + √(1 − ρ) u', with z common to all.
 *
 * @param inputs their places among the random inputs
 * @param rhos each above 0 and below 1
 */
public record Sharing(int[] inputs, double[] rhos) {
    int size() {
        return inputs.length;
    }

    /** The shared scores among a sample's. */
    double[] scoresOf(double[] u) {
        return Arrays.stream(inputs).mapToDouble(input -> u[input]).toArray();
    }

    /** √ρ x: the mean of u given z, and of z given u. */
    double[] mean(double[] x) {
        double[] mean = new double[size()];
        Arrays.setAll(mean, k -> Math.sqrt(rhos[k]) * x[k]);
        return mean;
    }

    /** In standard deviations √(1 − ρ) about that mean. */
    double[] scaled(double[] x) {
        double[] scaled = new double[size()];
        Arrays.setAll(scaled, k -> x[k] / Math.sqrt(1 - rhos[k]));
        return scaled;
    }

    /** The scaled means given each of some points, with one array for each coordinate. */
    double[][] meansGiven(List<double[]> points) {
        double[][] columns = new double[size()][points.size()];
        for (int i = 0; i < points.size(); i++) {
            double[] mean = scaled(mean(points.get(i)));
            for (int k = 0; k < size(); k++) {
                columns[k][i] = mean[k];
            }
        }
        return columns;
    }
}
