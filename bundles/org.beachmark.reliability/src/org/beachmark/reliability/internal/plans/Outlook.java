package org.beachmark.reliability.internal.plans;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.beachmark.reliability.internal.inspection.Target;

/** What the runs found for one plan. */
public final class Outlook {
    /** A sampled number with its standard error. */
    public record Sampled(double value, double error) {}

    private final Timeline timeline;
    private final List<Integer> inspections;
    private final List<Tally> runs;
    private final Tally sum;
    private final Risk risk;

    Outlook(Timeline timeline, List<Integer> inspections, List<Tally> runs) {
        this.timeline = timeline;
        this.inspections = List.copyOf(inspections);
        this.runs = runs;
        this.sum = runs.stream().reduce((one, other) -> one.plus(1, other)).orElseThrow();
        this.risk = new Risk(timeline, this.inspections, sum);
    }

    public Timeline timeline() {
        return timeline;
    }

    /** The indices of the dates on which it inspects. */
    public List<Integer> inspections() {
        return inspections;
    }

    public Risk risk() {
        return risk;
    }

    /** With the jackknife's error: from the scatter of the values that leave out one run each. */
    public Sampled sampled(ToDoubleFunction<Risk> measure) {
        double[] without = runs.stream()
                .mapToDouble(run -> measure.applyAsDouble(new Risk(timeline, inspections, sum.plus(-1, run))))
                .toArray();
        double error = Math.sqrt(StatUtils.populationVariance(without) * (runs.size() - 1));
        return new Sampled(measure.applyAsDouble(risk), error);
    }

    /** The probability that a target is held against. */
    public static ToDoubleFunction<Risk> measureOf(Target.Basis basis) {
        return switch (basis) {
            case ANNUAL -> Risk::highestAnnual;
            case SINCE_INSPECTION -> Risk::highestSinceInspection;
            case WHOLE_LIFE -> Risk::lifetime;
        };
    }

    public boolean holds(Target target) {
        return measureOf(target.basis()).applyAsDouble(risk) <= target.pf();
    }
}
