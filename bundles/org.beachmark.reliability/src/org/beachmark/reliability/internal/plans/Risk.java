package org.beachmark.reliability.internal.plans;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The probabilities and the expected costs of one plan, over everything that its inspections may find. */
public final class Risk {
    private final Timeline timeline;
    private final List<Integer> inspections;
    /** F: the probability of failure from today to each date. */
    private final double[] failed;

    private final double[] repaired;

    Risk(Timeline timeline, List<Integer> inspections, Tally tally) {
        this.timeline = timeline;
        this.inspections = inspections;
        failed = new double[timeline.size()];
        for (int i = 1; i < failed.length; i++) {
            failed[i] = Math.min(1, failed[i - 1] + tally.failed()[i] / tally.total());
        }
        repaired =
                Arrays.stream(tally.repaired()).map(sum -> sum / tally.total()).toArray();
    }

    /** F at a date. */
    public double upTo(int date) {
        return failed[date];
    }

    public double lifetime() {
        return upTo(failed.length - 1);
    }

    /** [F(to) − F(from)] / [1 − F(from)]. */
    private double between(int from, int to) {
        return failed[from] < 1 ? (failed[to] - failed[from]) / (1 - failed[from]) : 1;
    }

    /** The same for one year, from a span of a year or less: 1 − (1 − p)^(1/span). */
    public double annual(Timeline.Year year) {
        double span = timeline.date(year.to()) - timeline.date(year.from());
        return -Math.expm1(Math.log1p(-between(year.from(), year.to())) / span);
    }

    /** Of the years from today, and of those that end at an inspection, where the risk has its peaks. */
    public double highestAnnual() {
        return DoubleStream.concat(
                        timeline.years().stream().mapToDouble(this::annual),
                        inspections.stream().mapToDouble(this::inYearTo))
                .max()
                .orElseThrow();
    }

    double inYearTo(int date) {
        return between(timeline.yearTo(date).from(), date);
    }

    /** Up to a date from the last inspection before it, or from today, given that the joint stood then. */
    public double sinceInspection(int date) {
        return between(inspections.stream().filter(at -> at < date).reduce(0, Math::max), date);
    }

    public double highestSinceInspection() {
        return IntStream.concat(inspections.stream().mapToInt(date -> date), IntStream.of(failed.length - 1))
                .mapToDouble(this::sinceInspection)
                .max()
                .orElseThrow();
    }

    /** The probability that the inspection at a date leads to a repair. */
    public double repair(int date) {
        return repaired[date];
    }

    public double repairs() {
        return Arrays.stream(repaired).sum();
    }

    /** A joint that has failed is not inspected. */
    public double inspectionCost(Costs costs) {
        return costs.inspection()
                * inspections.stream()
                        .mapToDouble(date -> (1 - failed[date]) * costs.present(yearsTo(date)))
                        .sum();
    }

    public double repairCost(Costs costs) {
        return costs.repair()
                * inspections.stream()
                        .mapToDouble(date -> repaired[date] * costs.present(yearsTo(date)))
                        .sum();
    }

    /** A failure is paid at the end of its year. */
    public double failureCost(Costs costs) {
        return costs.failure()
                * IntStream.range(1, failed.length)
                        .mapToDouble(i -> (failed[i] - failed[i - 1]) * costs.present(Math.ceil(yearsTo(i))))
                        .sum();
    }

    public double cost(Costs costs) {
        return inspectionCost(costs) + repairCost(costs) + failureCost(costs);
    }

    private double yearsTo(int date) {
        return Timeline.rounded(timeline.date(date) - timeline.date(0));
    }
}
