package org.beachmark.reliability.internal.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Numbers;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.reliability.internal.methods.Subset;
import org.beachmark.reliability.internal.methods.UndefinedSamples;
import org.beachmark.reliability.internal.proposals.EvenPoints;
import org.beachmark.reliability.internal.proposals.Mixture;

/** Draws the possible lives of a joint before anything is known of it, the short ones more often than they occur. */
public final class LifeSampler {
    private static final int LEAST_PILOT_LEVEL = 400;

    /** The pilot grows with the samples, since centres that are off make the weights uneven. */
    private static final int SAMPLES_PER_PILOT_POINT = 12;

    private static final int FEWEST_LIMITED = 10;
    private static final int WIDE_SAMPLES = 4000;
    private static final double WIDER = 2.5;

    private final RandomJoint joint;
    private final Effort effort;
    private final double earliest;
    private final Consumer<String> warnings;
    private final int pilotLevel;
    private final Mixture towardsFailure;

    /** It resolves lives down to {@code earliest} years. */
    public LifeSampler(RandomJoint joint, Effort effort, double earliest, Consumer<String> warnings) {
        this.joint = joint;
        this.effort = effort;
        this.earliest = earliest;
        this.warnings = warnings;
        this.pilotLevel = Math.max(LEAST_PILOT_LEVEL, effort.samples() / SAMPLES_PER_PILOT_POINT);
        this.towardsFailure = pilot();
    }

    /** A centre for each level of a small subset simulation, but the first. */
    private Mixture pilot() {
        Draws draws = effort.draws(Effort.Use.PILOT, 0);
        List<List<Subset.Point>> levels = Subset.levelsOf(new Subset(joint.life(), draws, effort.progress())
                .stratify(pilotLevel, earliest, effort.pilotRarest()));
        long unlimited = levels.get(0).stream()
                .filter(point -> point.g() == Double.POSITIVE_INFINITY)
                .count();
        Stream<List<Subset.Point>> rarer = unlimited > pilotLevel - FEWEST_LIMITED
                ? amongLimited(draws).stream()
                : levels.stream().skip(1);
        return new Mixture(joint.size(0), rarer.map(this::centre).toList());
    }

    /** Where nearly every life is unlimited, wider samples find others, and chains start from the nearest. */
    private List<List<Subset.Point>> amongLimited(Draws draws) {
        List<double[]> starts = Stream.generate(() -> Arrays.stream(draws.normals(new double[joint.size(0)]))
                        .map(u -> WIDER * u)
                        .toArray())
                .limit(WIDE_SAMPLES)
                .filter(u -> Double.isFinite(joint.life().at(u)))
                .sorted(Comparator.comparingDouble(
                        u -> Arrays.stream(u).map(x -> x * x).sum()))
                .limit(pilotLevel / 10)
                .toList();
        if (starts.size() < FEWEST_LIMITED) {
            return List.of();
        }
        return Subset.levelsOf(
                new Subset(joint.life(), (u, life) -> Double.isFinite(life) ? 1 : 0, draws, effort.progress())
                        .stratify(starts, earliest, effort.pilotRarest() * pilotLevel / FEWEST_LIMITED));
    }

    private double[] centre(List<Subset.Point> level) {
        double[] centre = new double[joint.size(0)];
        for (Subset.Point point : level) {
            Arrays.setAll(centre, i -> centre[i] + point.u()[i] / level.size());
        }
        return centre;
    }

    /** Where to sample what a repair draws, so that some repaired joints fail soon. */
    public Mixture afterRepair() {
        return towardsFailure.projected(joint.renewal()::partOf);
    }

    /** By importance sampling about the pilot's centres. If it found no way to shorter lives, as {@link #byLevels}. */
    public Posterior evenly() {
        if (towardsFailure.parts() == 1) {
            return byLevels();
        }
        EvenPoints points = new EvenPoints(towardsFailure, effort.perRun());
        return checked(effort.runs(run -> points.run(effort.draws(Effort.Use.LIVES, run)).stream()
                .map(point -> new Posterior.Drawn(asBuilt(point.u(), run), point.weight()))
                .toList()));
    }

    /** By subset simulation, which takes many more lives for the same error, but needs no centres. */
    public Posterior byLevels() {
        List<List<Posterior.Drawn>> runs = effort.runs(run -> {
            Draws draws = effort.draws(Effort.Use.LIVES, run);
            // A chain that stays repeats its point.
            Map<Subset.Point, Sample> made = new IdentityHashMap<>();
            return new Subset(joint.life(), draws, effort.progress())
                    .stratify(effort.perRun(), earliest, effort.rarest()).stream()
                            .map(one -> new Posterior.Drawn(
                                    made.computeIfAbsent(one.point(), point -> asBuilt(point.u(), run)), one.weight()))
                            .toList();
        });
        checkResolved(runs);
        return checked(runs);
    }

    private Sample asBuilt(double[] u, int run) {
        return Sample.of(u, joint.crack(u, 0), 0, Hiding.ANY, run);
    }

    private Posterior checked(List<List<Posterior.Drawn>> runs) {
        List<Posterior.Drawn> all = new ArrayList<>();
        runs.forEach(all::addAll);
        List<Posterior.Drawn> undefined = all.stream()
                .filter(drawn -> drawn.sample().life() == Double.NEGATIVE_INFINITY)
                .toList();
        if (!undefined.isEmpty()) {
            double probability =
                    undefined.stream().mapToDouble(Posterior.Drawn::weight).sum() / Subset.RUNS;
            double[] example = undefined.get(0).sample().u();
            UndefinedSamples.check(joint.life(), probability, example);
            warnings.accept(Messages.WITH_PROBABILITY_OF_LIFE_IS_NOT.text(
                    Numbers.text(probability, 2), joint.life().whyUndefined(example)));
        }
        return Posterior.of(all, 0);
    }

    /** A run that meets nothing but unlimited lives has no way down, and stays plain sampling. */
    private void checkResolved(List<List<Posterior.Drawn>> runs) {
        long blind = runs.stream()
                .filter(run -> run.stream().allMatch(drawn -> drawn.sample().life() == Double.POSITIVE_INFINITY))
                .count();
        // With none in n samples, the probability is below 3/n at 95 % confidence.
        double bound = 3.0 / effort.samples();
        if (blind == runs.size() && bound > effort.rarest()) {
            throw new ConvergenceException(Messages.EVERY_SAMPLED_LIFE_IS_UNLIMITED.text(
                    Numbers.text(bound, 2), Numbers.text(3 / effort.rarest(), 2)));
        }
        if (blind > 0 && blind < runs.size()) {
            warnings.accept(Messages.NEARLY_EVERY_LIFE_IS_UNLIMITED.text());
        }
    }
}
