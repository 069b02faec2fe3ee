package org.beachmark.reliability.internal.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.numerics.internal.Blocks;
import org.beachmark.reliability.internal.inspection.Effort;
import org.beachmark.reliability.internal.inspection.Posterior;
import org.beachmark.reliability.internal.methods.Subset;

/** Simulates plans from today on, all on the same sampled joints. */
final class Histories {
    private final Timeline timeline;
    private final Optional<Policy> policy;
    private final Effort effort;
    private final List<Cohort> cohorts;

    /** Without a policy, nothing can be inspected. */
    Histories(Posterior today, Timeline timeline, Optional<Policy> policy, Member.Repairs repairs, Effort effort) {
        this.timeline = timeline;
        this.policy = policy;
        this.effort = effort;
        this.cohorts = Blocks.map(Subset.RUNS, run -> Cohort.of(today, run, timeline, repairs, effort));
    }

    private Walk walk(int run) {
        return new Walk(cohorts.get(run), timeline, effort.draws(Effort.Use.BRANCHES, run));
    }

    /** For each of some plans, which inspects on those rising dates. */
    List<Outlook> on(List<double[]> plans) {
        List<List<Integer>> dates = plans.stream()
                .map(years -> Arrays.stream(years).mapToObj(timeline::indexOf).toList())
                .toList();
        List<List<Tally>> runs =
                effort.runs(run -> dates.stream().map(plan -> tally(run, plan)).toList());
        return IntStream.range(0, plans.size())
                .mapToObj(i -> new Outlook(
                        timeline,
                        dates.get(i),
                        runs.stream().map(run -> run.get(i)).toList()))
                .toList();
    }

    private Tally tally(int run, List<Integer> dates) {
        Walk walk = walk(run);
        for (int date : dates) {
            effort.progress().checkCancelled();
            walk.inspect(date, policy.orElseThrow());
        }
        return walk.tally();
    }

    /** Inspects on each of some dates after which the annual probability would else pass a limit before the next. */
    Outlook below(double limit, double[] grid) {
        List<Walk> walks = Blocks.map(Subset.RUNS, this::walk);
        List<Integer> dates = new ArrayList<>();
        Outlook outlook = outlookOf(walks, dates);
        for (int i = 0; i < grid.length; i++) {
            effort.progress().checkCancelled();
            int date = timeline.indexOf(grid[i]);
            int next = i + 1 < grid.length ? timeline.indexOf(grid[i + 1]) : timeline.size() - 1;
            if (highestAnnual(outlook.risk(), date, next) > limit) {
                dates.add(date);
                Blocks.map(Subset.RUNS, run -> {
                    walks.get(run).inspect(date, policy.orElseThrow());
                    return run;
                });
                outlook = outlookOf(walks, dates);
            }
        }
        return outlook;
    }

    private double highestAnnual(Risk risk, int from, int to) {
        if (timeline.date(to) - timeline.date(from) < 1) {
            return risk.annual(new Timeline.Year(from, to));
        }
        return timeline.years().stream()
                .filter(year -> year.to() > from && year.from() < to)
                .mapToDouble(risk::annual)
                .reduce(risk.inYearTo(to), Math::max);
    }

    private Outlook outlookOf(List<Walk> walks, List<Integer> dates) {
        return new Outlook(timeline, dates, walks.stream().map(Walk::tally).toList());
    }
}
