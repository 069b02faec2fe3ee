package org.beachmark.reliability.internal.methods;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.math3.util.MathArrays;
import org.beachmark.core.Progress;
import org.beachmark.numerics.internal.Blocks;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.numerics.internal.Gaussian;

/**
 * Monte Carlo and importance sampling. The latter draws from unit normals about the design points, and a tenth of the
 * time from a wide one about the origin, which bounds the weights and can meet failures that the search missed.
 */
public final class Sampling {
    private static final int BLOCK = 2048;
    /** Samples that are worked on together, and stay in the first-level cache. */
    private static final int BATCH = 256;

    private static final int FIRST_ROUND = 4;
    private static final int LONGEST_ROUND = 1024;
    private static final double WIDE_SHARE = 0.1;
    private static final int SHARES = 1 << 20;
    private static final double Z = 1.959963984540054;

    private final LimitState state;
    private final double[][] centres;
    private final double[] shares;
    private final double width;
    /** Whether the safe side is the rare one, and is what is summed. */
    private final boolean flipped;

    private record Sums(long samples, long hits, double weights, double squares, double undefined, double[] example) {
        static final Sums NONE = new Sums(0, 0, 0, 0, 0, new double[0]);

        Sums plus(Sums more) {
            return new Sums(
                    samples + more.samples,
                    hits + more.hits,
                    weights + more.weights,
                    squares + more.squares,
                    undefined + more.undefined,
                    example.length > 0 ? example : more.example);
        }
    }

    /** About those design points; plain Monte Carlo if there are none. */
    public Sampling(LimitState state, List<DesignPoint> points) {
        this.state = state;
        this.centres = points.stream().map(point -> point.u().toArray()).toArray(double[][]::new);
        double[] tails = points.stream()
                .mapToDouble(point -> Math.sqrt(Gaussian.cdf(-Math.abs(point.beta()))))
                .toArray();
        double sum = Arrays.stream(tails).sum();
        this.shares = Arrays.stream(tails)
                .map(tail -> Math.floor(SHARES * (1 - WIDE_SHARE) * tail / sum) / SHARES)
                .toArray();
        double beta = points.isEmpty() ? 0 : points.get(0).beta();
        this.width = Math.sqrt(1 + beta * beta / state.size());
        this.flipped = beta < 0;
    }

    /** Samples in rounds of growing length, until the budget is met or spent. */
    public Estimate run(Budget budget, Progress progress) {
        Sums sums = Sums.NONE;
        long blocks = (budget.samples() + BLOCK - 1) / BLOCK;
        AtomicLong done = new AtomicLong();
        while (done.get() < blocks && (done.get() == 0 || !budget.isMetBy(estimate(sums)))) {
            long first = done.get();
            long round = budget.cov() == 0 ? LONGEST_ROUND : Math.min(LONGEST_ROUND, Math.max(FIRST_ROUND, first / 2));
            for (Sums more : Blocks.map((int) Math.min(round, blocks - first), i -> {
                progress.checkCancelled();
                Sums own = block(new Draws(budget.seed(), first + i), (int)
                        Math.min(BLOCK, budget.samples() - (first + i) * BLOCK));
                progress.progress((double) done.incrementAndGet() / blocks);
                return own;
            })) {
                sums = sums.plus(more);
            }
        }
        return estimate(sums);
    }

    private Sums block(Draws draws, int count) {
        Sums sums = Sums.NONE;
        for (int left = count; left > 0; left -= BATCH) {
            sums = sums.plus(batch(draw(draws, Math.min(BATCH, left))));
        }
        return sums;
    }

    private Sums batch(double[][] u) {
        double[] g = state.atAll(u);
        Sums sums = new Sums(g.length, 0, 0, 0, 0, Sums.NONE.example());
        for (int k = 0; k < g.length; k++) {
            boolean hit = g[k] >= 0 == flipped;
            if (hit || Double.isNaN(g[k])) {
                double[] point = LimitState.point(u, k);
                double weight = weight(point);
                double counted = hit ? weight : 0;
                sums = sums.plus(new Sums(
                        0,
                        hit ? 1 : 0,
                        counted,
                        counted * counted,
                        Double.isNaN(g[k]) ? weight : 0,
                        Double.isNaN(g[k]) ? point : Sums.NONE.example()));
            }
        }
        return sums;
    }

    /** One array for each variable. */
    private double[][] draw(Draws draws, int count) {
        double[][] u = new double[state.size()][];
        Arrays.setAll(u, i -> draws.normals(new double[count]));
        for (int k = 0; centres.length > 0 && k < count; k++) {
            double pick = (double) draws.below(SHARES) / SHARES;
            int centre = 0;
            while (centre < centres.length && pick >= shares[centre]) {
                pick -= shares[centre++];
            }
            for (int i = 0; i < u.length; i++) {
                u[i][k] = centre < centres.length ? u[i][k] + centres[centre][i] : width * u[i][k];
            }
        }
        return u;
    }

    /** φ(u) over the density that was sampled. */
    private double weight(double[] u) {
        if (centres.length == 0) {
            return 1;
        }
        double norm = MathArrays.linearCombination(u, u);
        double rest = 1;
        double ratio = 0;
        for (int k = 0; k < centres.length; k++) {
            ratio += shares[k] * Math.exp((norm - Math.pow(MathArrays.distance(u, centres[k]), 2)) / 2);
            rest -= shares[k];
        }
        return 1 / (ratio + rest * Math.exp(norm * (1 - 1 / (width * width)) / 2 - u.length * Math.log(width)));
    }

    private Estimate estimate(Sums sums) {
        double n = sums.samples();
        double mean = sums.weights() / n;
        double error = Math.sqrt(Math.max(0, sums.squares() / n - mean * mean) / n);
        double pf = flipped ? 1 - mean : mean;
        // A plain count gets Wilson's interval, which holds for few failures too.
        double pull = centres.length == 0 ? Z * Z / n : 0;
        double centre = (pf + pull / 2) / (1 + pull);
        double half = Z * Math.sqrt(error * error + pull / (4 * n)) / (1 + pull);
        long hits = centres.length == 0 ? Math.min(sums.hits(), sums.samples() - sums.hits()) : sums.hits();
        return new Estimate(
                pf,
                error,
                Math.max(0, centre - half),
                Math.min(1, centre + half),
                sums.samples(),
                hits,
                sums.undefined() / n,
                sums.example());
    }
}
