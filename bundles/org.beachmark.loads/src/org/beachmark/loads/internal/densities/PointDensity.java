package org.beachmark.loads.internal.densities;

/** A PSD that is straight between its points, on linear or on logarithmic axes. Its moments are exact. */
public final class PointDensity extends PiecewiseDensity {
    /** In a narrower piece the closed form would cancel, while Gauss's rule is exact to rounding. */
    private static final double NARROW = 1.1;

    /** Gauss's rule of five points on (−1, 1). */
    private static final double[] NODES = {
        -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
    };

    private static final double[] WEIGHTS = {
        0.23692688505618908, 0.47862867049936647, 0.5688888888888889, 0.47862867049936647, 0.23692688505618908
    };

    private final double[] densities;
    private final boolean logarithmic;

    /** At least two points, whose frequencies never fall. No number is negative, nor zero on logarithmic axes. */
    public PointDensity(double[] frequencies, double[] densities, boolean logarithmic) {
        super(frequencies);
        this.densities = densities.clone();
        this.logarithmic = logarithmic;
    }

    @Override
    double within(int piece, double frequency) {
        double from = knot(piece);
        double to = knot(piece + 1);
        if (to == from) {
            return densities[piece];
        }
        if (logarithmic) {
            double along = logRatio(from, frequency) / logRatio(from, to);
            return densities[piece] * Math.pow(densities[piece + 1] / densities[piece], along);
        }
        return (densities[piece] * (to - frequency) + densities[piece + 1] * (frequency - from)) / (to - from);
    }

    @Override
    double integral(int piece, double order, double from, double to) {
        double left = within(piece, from);
        double right = within(piece, to);
        if (logarithmic) {
            double width = logRatio(from, to);
            double growth = (order + 1) * width + Math.log(right / left);
            return left * Math.pow(from, order + 1) * width * (growth == 0 ? 1 : Math.expm1(growth) / growth);
        }
        if (to < NARROW * from) {
            double sum = 0;
            for (int i = 0; i < NODES.length; i++) {
                double along = (1 + NODES[i]) / 2;
                sum += WEIGHTS[i] * Math.pow(from + along * (to - from), order) * (left + along * (right - left));
            }
            return sum * (to - from) / 2;
        }
        double plain = (Math.pow(to, order + 1) - Math.pow(from, order + 1)) / (order + 1);
        double next = (Math.pow(to, order + 2) - Math.pow(from, order + 2)) / (order + 2);
        return (left * (to * plain - next) + right * (next - from * plain)) / (to - from);
    }

    private static double logRatio(double from, double to) {
        return Math.log1p((to - from) / from);
    }
}
