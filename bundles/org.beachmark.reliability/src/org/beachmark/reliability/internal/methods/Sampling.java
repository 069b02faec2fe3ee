package org.beachmark.reliability.internal.methods;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.beachmark.core.Progress;
import org.beachmark.numerics.internal.Blocks;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.reliability.internal.methods.Estimate.Interval;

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
    /** A count below this, and below a twentieth of the samples, gets Poisson's exact interval. */
    private static final int FEW = 100;
    /** Above this CoV, the skew of the weights shows in their mean. */
    private static final double ROUGH = 0.03;

    private static final double Z = 1.959963984540054;

    private final LimitState state;
    private final double[][] centres;
    private final double[] halfSquares;
    private final double[] shares;
    private final double width;
    /** Whether the safe side is the rare one, and is what is summed. */
    private final boolean flipped;

    private record Sums(
            long samples,
            long hits,
            double weights,
            double squares,
            double undefined,
            double[] example,
            double nearest) {
        static final Sums NONE = new Sums(0, 0, 0, 0, 0, new double[0], Double.POSITIVE_INFINITY);

        Sums plus(Sums more) {
            return new Sums(
                    samples + more.samples,
                    hits + more.hits,
                    weights + more.weights,
                    squares + more.squares,
                    undefined + more.undefined,
                    example.length > 0 ? example : more.example,
                    Math.min(nearest, more.nearest));
        }
    }

    /** About those design points; plain Monte Carlo if there are none. */
    public Sampling(LimitState state, List<DesignPoint> points) {
        this.state = state;
        this.centres = points.stream().map(point -> point.u().toArray()).toArray(double[][]::new);
        this.halfSquares = Arrays.stream(centres)
                .mapToDouble(centre -> dot(centre, centre) / 2)
                .toArray();
        double[] tails =
                points.stream().mapToDouble(point -> Math.sqrt(point.tail())).toArray();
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
        return run(budget, estimate -> false, progress);
    }

    /** The same, but it also stops after a round whose estimate is hopeless. */
    Estimate run(Budget budget, Predicate<Estimate> hopeless, Progress progress) {
        Predicate<Estimate> enough = hopeless.or(budget::isMetBy);
        Sums sums = Sums.NONE;
        long blocks = (budget.samples() + BLOCK - 1) / BLOCK;
        AtomicLong done = new AtomicLong();
        while (done.get() < blocks && (done.get() == 0 || !enough.test(estimate(sums)))) {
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
        Sums sums = new Sums(g.length, 0, 0, 0, 0, Sums.NONE.example(), Sums.NONE.nearest());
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
                        Double.isNaN(g[k]) ? point : Sums.NONE.example(),
                        Double.isNaN(g[k]) ? Sums.NONE.nearest() : Math.sqrt(dot(point, point))));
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
    double weight(double[] u) {
        if (centres.length == 0) {
            return 1;
        }
        double norm = dot(u, u);
        double rest = 1;
        double ratio = 0;
        for (int k = 0; k < centres.length; k++) {
            ratio += shares[k] * Math.exp(dot(u, centres[k]) - halfSquares[k]);
            rest -= shares[k];
        }
        return 1 / (ratio + rest * Math.exp(norm * (1 - 1 / (width * width)) / 2 - u.length * Math.log(width)));
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private Estimate estimate(Sums sums) {
        double n = sums.samples();
        double mean = sums.weights() / n;
        double error = Math.sqrt(Math.max(0, sums.squares() / n - mean * mean) / n);
        double pf = flipped ? 1 - mean : mean;
        long hits = centres.length == 0 ? Math.min(sums.hits(), sums.samples() - sums.hits()) : sums.hits();
        Interval interval = centres.length == 0 ? ofCount(hits, n).mirroredIf(pf > 0.5) : ofWeights(pf, error);
        return new Estimate(
                pf, error, interval, sums.samples(), hits, sums.undefined() / n, sums.example(), sums.nearest());
    }

    private static Interval ofWeights(double pf, double error) {
        return error > ROUGH * Math.min(pf, 1 - pf)
                ? Interval.skewed(pf, Z * error)
                : new Interval(pf - Z * error, pf + Z * error);
    }

    /** Wilson's interval, unless the hits are so few that it would be too tight. */
    private static Interval ofCount(long hits, double n) {
        if (hits > 0 && hits < Math.min(FEW, n / 20)) {
            return new Interval(
                    new GammaDistribution(null, hits, 1).inverseCumulativeProbability(0.025) / n,
                    new GammaDistribution(null, hits + 1, 1).inverseCumulativeProbability(0.975) / n);
        }
        double share = hits / n;
        double pull = Z * Z / n;
        double half = Z * Math.sqrt((share * (1 - share) + pull / 4) / n);
        return new Interval((share + pull / 2 - half) / (1 + pull), (share + pull / 2 + half) / (1 + pull));
    }
}
