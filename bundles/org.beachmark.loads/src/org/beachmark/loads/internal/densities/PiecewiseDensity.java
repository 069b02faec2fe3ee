package org.beachmark.loads.internal.densities;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.beachmark.core.extensions.PowerSpectrum;

/** A PSD whose moments are summed over the pieces between its frequencies. */
abstract class PiecewiseDensity implements PowerSpectrum {
    private static final int MOST_KEPT = 32;

    private final double[] knots;
    private final Map<Double, Double> moments = new ConcurrentHashMap<>();

    /** The frequencies never fall. Two that are equal make a step. */
    PiecewiseDensity(double[] knots) {
        this.knots = knots.clone();
    }

    /** G within the piece that starts at a knot. */
    abstract double within(int piece, double frequency);

    /** ∫ fⁿ G df over a part of the piece that starts at a knot. */
    abstract double integral(int piece, double order, double from, double to);

    final double knot(int index) {
        return knots[index];
    }

    @Override
    public final double[] frequencies() {
        return Arrays.stream(knots).distinct().toArray();
    }

    @Override
    public final double densityAt(double frequency) {
        return frequency < knots[0] || frequency > knots[knots.length - 1] ? 0 : within(pieceOf(frequency), frequency);
    }

    @Override
    public final double moment(double order) {
        if (moments.size() > MOST_KEPT) {
            moments.clear();
        }
        return moments.computeIfAbsent(order, key -> moment(order, 0, Double.POSITIVE_INFINITY));
    }

    @Override
    public final double moment(double order, double from, double to) {
        double sum = 0;
        for (int i = pieceOf(from); i + 1 < knots.length && knots[i] < to; i++) {
            double low = Math.max(from, knots[i]);
            double high = Math.min(to, knots[i + 1]);
            sum += high > low ? integral(i, order, low, high) : 0;
        }
        return sum;
    }

    /** The last piece that starts at or below a frequency; the first if none does. */
    private int pieceOf(double frequency) {
        int low = 0;
        int high = knots.length - 2;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (knots[middle] <= frequency) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
