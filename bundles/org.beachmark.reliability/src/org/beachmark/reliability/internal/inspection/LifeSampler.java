package org.beachmark.reliability.internal.inspection;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.Seed;
import org.beachmark.numerics.internal.Blocks;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.reliability.internal.methods.LimitState;
import org.beachmark.reliability.internal.methods.Subset;
import org.beachmark.reliability.internal.methods.UndefinedSamples;

/**
 * Draws the possible lives of a joint, by subset simulation towards the short lives.
 *
 * @param life in years
 * @param sizes the crack's size against years, if it can be inspected
 * @param samples in each level, over all runs
 */
public record LifeSampler(
        LimitState life,
        Optional<Function<double[], DoubleUnaryOperator>> sizes,
        int samples,
        Target target,
        Context context) {
    /** Before any inspection; resolved down to lives of {@code earliest} years. */
    public Posterior prior(double earliest) {
        List<List<Subset.Weighted>> runs = runs(
                run -> new Subset(life, draws(run), context).stratify(samples / Subset.RUNS, earliest, target.pf()));
        checkResolved(runs);
        List<Subset.Weighted> undefined = runs.stream()
                .flatMap(List::stream)
                .filter(sample -> Double.isNaN(sample.point().g()))
                .toList();
        if (!undefined.isEmpty()) {
            double probability =
                    undefined.stream().mapToDouble(Subset.Weighted::weight).sum() / Subset.RUNS;
            UndefinedSamples.check(life, probability, undefined.get(0).point().u());
            context.warn(Messages.WITH_PROBABILITY_OF_LIFE_IS_NOT.text(
                    Numbers.text(probability, 2),
                    life.whyUndefined(undefined.get(0).point().u())));
        }
        return Posterior.of(withSizes(runs));
    }

    /** The inspections done, given as rows of a year and a measured size. */
    public List<Plan.Inspection> after(Posterior prior, List<List<Double>> done, Detection detection) {
        List<Plan.Inspection> inspections = new ArrayList<>();
        Posterior posterior = prior;
        for (List<Double> row : done) {
            Posterior updated = posterior.after(row.get(0), row.get(1), detection);
            List<List<Double>> known = done.subList(0, inspections.size() + 1);
            if (known.stream().anyMatch(finding -> finding.get(1) > 0)) {
                updated = redrawn(updated, known, detection);
            }
            inspections.add(new Plan.Inspection(row.get(0), row.get(1), true, posterior, updated));
            posterior = updated;
        }
        return inspections;
    }

    /** A measured size leaves few of the old samples, and hardly any that fail soon. New ones are drawn from it. */
    private Posterior redrawn(Posterior rough, List<List<Double>> findings, Detection detection) {
        ToDoubleBiFunction<double[], Double> likelihood = (u, years) -> {
            if (!(years > rough.since())) {
                return 0;
            }
            DoubleUnaryOperator size = sizes.orElseThrow().apply(life.values(u));
            return findings.stream()
                    .mapToDouble(row -> detection.likelihood(row.get(1), size.applyAsDouble(row.get(0))))
                    .reduce(1, (a, b) -> a * b);
        };
        return Posterior.of(
                withSizes(runs(run -> {
                    Draws draws = draws(findings.size() * Subset.RUNS + run);
                    List<double[]> starts = Stream.generate(() -> rough.draw(draws))
                            .limit(samples / Subset.RUNS / 10)
                            .toList();
                    return new Subset(life, likelihood, draws, context).stratify(starts, rough.since(), target.pf());
                })),
                rough.since());
    }

    private Draws draws(int run) {
        return new Draws(context.values().get(Seed.SEED).longValue(), run);
    }

    private <T> List<T> runs(IntFunction<T> work) {
        AtomicInteger finished = new AtomicInteger();
        return Blocks.map(Subset.RUNS, run -> {
            T result = work.apply(run);
            context.progress((double) finished.incrementAndGet() / Subset.RUNS);
            return result;
        });
    }

    private List<Posterior.Sample> withSizes(List<List<Subset.Weighted>> runs) {
        return Blocks.map(Subset.RUNS, run -> {
                    // A chain that stays repeats its point.
                    Map<Subset.Point, DoubleUnaryOperator> curves = new IdentityHashMap<>();
                    return runs.get(run).stream()
                            .map(sample -> new Posterior.Sample(
                                    sample.point().u(),
                                    sample.point().rank(),
                                    curves.computeIfAbsent(
                                            sample.point(),
                                            point -> sizes.isPresent() && point.rank() > 0
                                                    ? sizes.get().apply(life.values(point.u()))
                                                    : year -> 0),
                                    sample.weight(),
                                    run))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** A run that meets nothing but unlimited lives has no way down, and stays plain sampling. */
    private void checkResolved(List<List<Subset.Weighted>> runs) {
        long blind = runs.stream()
                .filter(run -> run.stream().allMatch(sample -> sample.point().g() == Double.POSITIVE_INFINITY))
                .count();
        // With none in n samples, the probability is below 3/n at 95 % confidence.
        double bound = 3.0 / samples;
        if (blind == runs.size() && bound > target.pf()) {
            throw new ConvergenceException(Messages.EVERY_SAMPLED_LIFE_IS_UNLIMITED.text(
                    Numbers.text(bound, 2), Numbers.text(3 / target.pf(), 2)));
        }
        if (blind > 0 && blind < runs.size()) {
            context.warn(Messages.NEARLY_EVERY_LIFE_IS_UNLIMITED.text());
        }
    }
}
