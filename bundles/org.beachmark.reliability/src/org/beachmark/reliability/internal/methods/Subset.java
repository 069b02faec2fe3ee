package org.beachmark.reliability.internal.methods;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.beachmark.core.Progress;
import org.beachmark.numerics.internal.Blocks;
import org.beachmark.numerics.internal.Draws;

/**
 * Subset simulation (Au and Beck), with adaptive conditional sampling (Papaioannou and others). Each level keeps the
 * tenth with the lowest g, and grows chains from it. The error comes from independent runs, which the usual formula
 * for one run understates.
 */
public final class Subset {
    /** The fewest independent runs. */
    public static final int RUNS = 16;

    private static final int LEVEL_SIZE = 2000;
    private static final int KEPT_ONE_IN = 10;
    private static final int SETTLING = 2;
    private static final int RIDGE_STEPS = 3;
    private static final double RIDGE_REACH = 2.5;
    private static final double JITTER = 0.02;
    private static final int MAX_LEVELS = 60;
    private static final double RAREST = 1e-20;
    private static final double ACCEPTANCE = 0.44;
    /** The least factor by which the correlation within chains raises the variance of a level. */
    private static final double CHAIN_FACTOR = 2.5;

    private final Surface state;
    private final Progress progress;
    private final Draws draws;
    private final ToDoubleBiFunction<double[], Double> likelihood;
    private boolean posterior;
    private double stride = 0.6;

    /** A sample, its g, which is NaN where it is not defined, and how well it explains what was observed. */
    public record Point(double[] u, double g, double likelihood) {
        /** g, with the undefined as the worst of failures. */
        public double rank() {
            return Double.isNaN(g) ? Double.NEGATIVE_INFINITY : g;
        }
    }

    /** A sample with the probability that it stands for. */
    public record Weighted(Point point, double weight) {}

    /** One run, with its own random numbers. */
    public Subset(Surface state, Draws draws, Progress progress) {
        this(state, (u, g) -> 1, draws, progress);
    }

    /** One run in a posterior: the normal distribution times a likelihood of u and g. */
    public Subset(Surface state, ToDoubleBiFunction<double[], Double> likelihood, Draws draws, Progress progress) {
        this.likelihood = likelihood;
        this.state = state;
        this.draws = draws;
        this.progress = progress;
    }

    /** The probability of g below 0, from as many runs as the budget asks for. */
    public static Estimate estimate(LimitState state, Budget budget, Progress progress) {
        int size = (int)
                Math.max(100, Math.min(budget.cov() == 0 ? 100 * LEVEL_SIZE : LEVEL_SIZE, budget.samples() / RUNS));
        List<Estimate> runs = new ArrayList<>();
        Estimate mean;
        do {
            int first = runs.size();
            runs.addAll(Blocks.map(
                    RUNS,
                    i -> tally(new Subset(state, new Draws(budget.seed(), first + i), progress)
                            .stratify(size, 0, RAREST))));
            mean = mean(runs, size);
            progress.progress(Math.min(1, (double) mean.samples() / budget.samples()));
        } while (mean.samples() < budget.samples() && mean.hits() > 0 && !budget.isMetBy(mean));
        return mean;
    }

    private static Estimate tally(List<Weighted> samples) {
        List<Weighted> failed =
                samples.stream().filter(sample -> sample.point().rank() < 0).toList();
        List<Weighted> undefined = failed.stream()
                .filter(sample -> Double.isNaN(sample.point().g()))
                .toList();
        double pf = failed.stream().mapToDouble(Weighted::weight).sum();
        return new Estimate(
                pf,
                0,
                new Estimate.Interval(pf, pf),
                samples.size(),
                Math.min(failed.size(), samples.size() - failed.size()),
                undefined.stream().mapToDouble(Weighted::weight).sum(),
                undefined.isEmpty() ? new double[0] : undefined.get(0).point().u(),
                Double.POSITIVE_INFINITY);
    }

    private static Estimate mean(List<Estimate> runs, int size) {
        SummaryStatistics pf = new SummaryStatistics();
        runs.forEach(run -> pf.addValue(run.pf()));
        double error = Math.max(pf.getStandardDeviation(), leastScatter(pf.getMean(), size)) / Math.sqrt(runs.size());
        double half = error * new TDistribution(null, runs.size() - 1).inverseCumulativeProbability(0.975);
        return new Estimate(
                pf.getMean(),
                error,
                Estimate.Interval.skewed(pf.getMean(), half),
                runs.stream().mapToLong(Estimate::samples).sum(),
                runs.stream().mapToLong(Estimate::hits).sum(),
                runs.stream().mapToDouble(Estimate::undefined).average().orElse(0),
                runs.stream()
                        .map(Estimate::example)
                        .filter(u -> u.length > 0)
                        .findFirst()
                        .orElse(new double[0]),
                Double.POSITIVE_INFINITY);
    }

    /** The standard deviation of a run whose chains mix well. Runs that agree better than this do so by chance. */
    private static double leastScatter(double pf, int size) {
        if (!(pf > 0 && pf < 1)) {
            return 0;
        }
        double fullLevels = Math.floor(-Math.log(pf) / Math.log(KEPT_ONE_IN));
        double last = pf * Math.pow(KEPT_ONE_IN, fullLevels);
        double independent = fullLevels * (KEPT_ONE_IN - 1) + (1 - last) / last;
        double first = Math.min(independent, KEPT_ONE_IN - 1);
        return pf * Math.sqrt((first + CHAIN_FACTOR * (independent - first)) / size);
    }

    /**
     * Samples of the whole space whose weights sum to 1, ever denser towards a low g. It descends until g is below a
     * floor, or a level is rarer than some probability.
     */
    public List<Weighted> stratify(int size, double floor, double rarest) {
        List<Point> level = new ArrayList<>();
        while (level.size() < size) {
            level.add(point(draws.normals(new double[state.size()]), Double.NaN));
        }
        return descend(level, floor, rarest);
    }

    /** The same in a posterior, from a tenth as many rough samples of it, which chains first spread out. */
    public List<Weighted> stratify(List<double[]> starts, double floor, double rarest) {
        posterior = true;
        List<Point> seeds =
                new ArrayList<>(starts.stream().map(u -> point(u, Double.NaN)).toList());
        for (int round = 0; round < SETTLING; round++) {
            List<Point> chains = grow(seeds, Double.NaN, KEPT_ONE_IN * starts.size());
            seeds = new ArrayList<>(IntStream.range(0, starts.size())
                    .mapToObj(i -> chains.get(KEPT_ONE_IN * i + KEPT_ONE_IN - 1))
                    .toList());
        }
        return descend(grow(seeds, Double.NaN, KEPT_ONE_IN * starts.size()), floor, rarest);
    }

    /** The points of one run by their levels, each of which has a weight of its own. */
    public static List<List<Point>> levelsOf(List<Weighted> run) {
        return List.copyOf(run.stream()
                .collect(Collectors.groupingBy(
                        Weighted::weight, LinkedHashMap::new, Collectors.mapping(Weighted::point, Collectors.toList())))
                .values());
    }

    private List<Weighted> descend(List<Point> first, double floor, double rarest) {
        List<Point> level = first;
        int size = first.size();
        List<Weighted> strata = new ArrayList<>();
        double probability = 1;
        for (int depth = 0; depth < MAX_LEVELS && probability > rarest; depth++) {
            double[] ranks = level.stream().mapToDouble(Point::rank).sorted().toArray();
            // The next level lies strictly below this bound, so it also gets off a plateau, such as unlimited lives.
            double bound = ranks[size / KEPT_ONE_IN];
            if (bound <= floor || ranks[0] == bound) {
                break;
            }
            List<Point> seeds = new ArrayList<>();
            for (Point point : level) {
                if (point.rank() < bound) {
                    seeds.add(point);
                } else {
                    strata.add(new Weighted(point, probability / size));
                }
            }
            probability *= (double) seeds.size() / size;
            level = grow(seeds, bound, size);
        }
        for (Point point : level) {
            strata.add(new Weighted(point, probability / size));
        }
        return strata;
    }

    /** A chain from each seed. The stride σ is tuned between chains. */
    private List<Point> grow(List<Point> seeds, double bound, int size) {
        List<Point> grown = new ArrayList<>();
        for (int chain = 0; chain < seeds.size(); chain++) {
            Collections.swap(seeds, chain, chain + draws.below(seeds.size() - chain));
            Point current = seeds.get(chain);
            int length = (size - grown.size()) / (seeds.size() - chain);
            int accepted = 0;
            for (int step = 0; step < length; step++) {
                Point next = posterior ? along(current, seeds, bound) : near(current, bound);
                accepted += next == current ? 0 : 1;
                current = next;
                grown.add(current);
            }
            stride = Math.min(1, stride * Math.exp(((double) accepted / length - ACCEPTANCE) / (3 + Math.sqrt(chain))));
        }
        return grown;
    }

    /** It has no likelihood unless it lies below the bound; NaN is no bound. */
    private Point point(double[] u, double bound) {
        progress.checkCancelled();
        double g = state.at(u);
        return new Point(u, g, g >= bound ? 0 : likelihood.applyAsDouble(u, g));
    }

    /** u' = √(1 − σ²) u + σ ξ, which keeps the normal distribution. */
    private Point near(Point current, double bound) {
        double[] u = draws.normals(new double[state.size()]);
        for (int i = 0; i < u.length; i++) {
            u[i] = Math.sqrt(1 - stride * stride) * current.u()[i] + stride * u[i];
        }
        Point next = point(u, bound);
        return next.likelihood() > 0 ? next : current;
    }

    /**
     * A finding confines u to a thin ridge, along which steps of one size in all directions would only creep. These
     * follow
     * the difference of two other samples (ter Braak), and are accepted as by Metropolis.
     */
    private Point along(Point start, List<Point> others, double bound) {
        Point current = start;
        for (int step = 0; step < RIDGE_STEPS; step++) {
            double[] from = others.get(draws.below(others.size())).u();
            double[] to = others.get(draws.below(others.size())).u();
            double reach = RIDGE_REACH * draws.uniform() / Math.sqrt(state.size());
            double[] u = draws.normals(new double[state.size()]);
            double gain = 0;
            for (int i = 0; i < u.length; i++) {
                u[i] = current.u()[i] + reach * (to[i] - from[i]) + JITTER * u[i];
                gain += (current.u()[i] * current.u()[i] - u[i] * u[i]) / 2;
            }
            Point next = point(u, bound);
            current = next.likelihood() * Math.exp(gain) > draws.uniform() * current.likelihood() ? next : current;
        }
        return current;
    }
}
