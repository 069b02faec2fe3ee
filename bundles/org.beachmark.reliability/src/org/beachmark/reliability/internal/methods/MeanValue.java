package org.beachmark.reliability.internal.methods;

import org.beachmark.core.ConvergenceException;

/** The mean-value first-order index (Cornell): g at the means over its linearised standard deviation. */
public record MeanValue(double mean, double deviation) {
    private static final double STEP = 1e-4;

    /**
     * Of a limit state.
     *
     * @throws ConvergenceException if g has no slope at the means
     */
    public static MeanValue of(LimitState state) {
        double[] means = state.space().means();
        double[] slopes = new double[means.length];
        for (int i = 0; i < means.length; i++) {
            for (int side : new int[] {-1, 1}) {
                double[] x = means.clone();
                x[i] += side
                        * STEP
                        * state.space().variables().get(i).marginal().deviation();
                slopes[i] += side * state.atValues(x) / (2 * STEP);
            }
        }
        double variance = 0;
        for (int i = 0; i < means.length; i++) {
            for (int j = 0; j < means.length; j++) {
                variance += slopes[i] * slopes[j] * state.space().correlation(i, j);
            }
        }
        MeanValue moments = new MeanValue(state.atValues(means), Math.sqrt(variance));
        if (!(Math.abs(moments.beta()) < 1e6)) {
            throw new ConvergenceException(Messages.LIMIT_STATE_IS_FLAT_OR_UNLIMITED.text());
        }
        return moments;
    }

    /** The index. */
    public double beta() {
        return mean / deviation;
    }
}
