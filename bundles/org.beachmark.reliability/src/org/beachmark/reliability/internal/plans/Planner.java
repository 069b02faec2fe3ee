package org.beachmark.reliability.internal.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.reliability.internal.inspection.Belief;
import org.beachmark.reliability.internal.inspection.Effort;
import org.beachmark.reliability.internal.inspection.RandomJoint;
import org.beachmark.reliability.internal.inspection.Target;
import org.beachmark.reliability.internal.proposals.Mixture;

/**
 * Works out a plan, or finds the best of a family: of those that hold the target, the cheapest, or without costs the
 * one with the fewest inspections. If none holds it, the safest.
 *
 * @param end of the service life, in years
 */
public record Planner(double end, Optional<Policy> policy, Optional<Target> target, Optional<Costs> costs) {
    /** Up to so many steps, every interval is tried; longer ones are about 2 % apart. */
    private static final int EVERY_STEP = 100;

    /** From one limit to the next. */
    private static final double LIMIT_RATIO = Math.pow(10, -1.0 / 6);

    private static final int MOST_LIMITS = 60;
    private static final int REFINEMENTS = 3;

    /** Lower limits are tried until inspections and repairs alone cost this much more than the best plan. */
    private static final double HOPELESS = 1.2;

    public Choice plan(Schedule schedule, Belief belief, RandomJoint joint, Mixture afterRepair, Effort effort) {
        double today = belief.today().since();
        double[] intervals = intervals(schedule, belief);
        List<double[]> plans = new ArrayList<>(List.of(new double[0], schedule.dates()));
        for (double interval : intervals) {
            plans.add(Timeline.every(interval, Math.max(today, belief.lastVisit() + interval), end)
                    .toArray());
        }
        double[] grid = schedule.family() == Schedule.Family.ANNUAL_LIMIT
                ? Timeline.every(schedule.step(), belief.lastVisit() < today ? today : today + schedule.step(), end)
                        .toArray()
                : new double[0];
        Timeline timeline = new Timeline(
                today, end, DoubleStream.concat(plans.stream().flatMapToDouble(Arrays::stream), Arrays.stream(grid)));
        Histories histories = new Histories(
                belief.today(), timeline, policy, new Member.Repairs(joint, afterRepair, effort, end), effort);
        List<Outlook> outlooks = histories.on(plans);
        List<Choice.Candidate> tried =
                switch (schedule.family()) {
                    case DATES -> List.of(new Choice.Candidate(0, outlooks.get(1)));
                    case INTERVAL ->
                        IntStream.range(0, intervals.length)
                                .mapToObj(i -> new Choice.Candidate(intervals[i], outlooks.get(i + 2)))
                                .toList();
                    case ANNUAL_LIMIT ->
                        schedule.isSearch()
                                ? limits(histories, grid, outlooks.get(0))
                                : List.of(below(schedule.setting(), histories, grid));
                };
        return new Choice(schedule, best(tried), tried, outlooks.get(0));
    }

    /** The last one that is tried has no inspection. */
    private double[] intervals(Schedule schedule, Belief belief) {
        if (schedule.family() != Schedule.Family.INTERVAL) {
            return new double[0];
        }
        if (!schedule.isSearch()) {
            return new double[] {schedule.setting()};
        }
        double rest = Timeline.rounded(end - belief.lastVisit());
        return DoubleStream.concat(
                        IntStream.iterate(1, steps -> steps + (steps < EVERY_STEP ? 1 : steps / 50))
                                .mapToDouble(steps -> Timeline.rounded(steps * schedule.step()))
                                .takeWhile(interval -> interval < rest),
                        DoubleStream.of(rest))
                .toArray();
    }

    /** From the limit that asks for no inspection downwards, and then more finely where the target begins to hold. */
    private List<Choice.Candidate> limits(Histories histories, double[] grid, Outlook uninspected) {
        double highest = uninspected.risk().highestAnnual();
        List<Choice.Candidate> tried =
                new ArrayList<>(List.of(new Choice.Candidate(Math.min(1, twoDigits(1.1 * highest)), uninspected)));
        for (int i = 1; i < MOST_LIMITS && highest > 0 && !isDone(tried, grid); i++) {
            tried.add(below(twoDigits(highest * Math.pow(LIMIT_RATIO, i)), histories, grid));
        }
        for (int i = 0; i < REFINEMENTS; i++) {
            int best = tried.indexOf(best(tried));
            if (best > 0 && holds(tried.get(best)) && !holds(tried.get(best - 1))) {
                double between = Math.sqrt(
                        tried.get(best).setting() * tried.get(best - 1).setting());
                tried.add(best, below(twoDigits(between), histories, grid));
            }
        }
        List<Choice.Candidate> distinct = new ArrayList<>();
        for (Choice.Candidate candidate : tried) {
            if (distinct.stream()
                    .noneMatch(known -> known.outlook()
                            .inspections()
                            .equals(candidate.outlook().inspections()))) {
                distinct.add(0, candidate);
            }
        }
        return distinct;
    }

    private boolean isDone(List<Choice.Candidate> tried, double[] grid) {
        Outlook last = tried.get(tried.size() - 1).outlook();
        Choice.Candidate best = best(tried);
        boolean hopeless = costs.map(
                        known -> last.risk().inspectionCost(known) + last.risk().repairCost(known)
                                > HOPELESS * best.outlook().risk().cost(known))
                .orElse(true);
        return last.inspections().size() == grid.length || holds(best) && hopeless;
    }

    /** So that the limit which a result shows gives the same plan. */
    private static double twoDigits(double limit) {
        return Double.parseDouble(Numbers.text(limit, 2));
    }

    private static Choice.Candidate below(double limit, Histories histories, double[] grid) {
        return new Choice.Candidate(limit, histories.below(limit, grid));
    }

    private boolean holds(Choice.Candidate candidate) {
        return target.map(candidate.outlook()::holds).orElse(true);
    }

    private Choice.Candidate best(List<Choice.Candidate> tried) {
        Comparator<Choice.Candidate> safety = Comparator.comparingDouble(
                candidate -> Outlook.measureOf(target.map(Target::basis).orElse(Target.Basis.WHOLE_LIFE))
                        .applyAsDouble(candidate.outlook().risk()));
        Comparator<Choice.Candidate> price = Comparator.comparingDouble(
                candidate -> costs.map(known -> candidate.outlook().risk().cost(known))
                        .orElse((double) candidate.outlook().inspections().size()));
        return tried.stream()
                .filter(this::holds)
                .min(price.thenComparing(safety))
                .orElseGet(() -> tried.stream().min(safety.thenComparing(price)).orElseThrow());
    }
}
