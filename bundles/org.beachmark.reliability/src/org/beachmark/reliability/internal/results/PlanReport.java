package org.beachmark.reliability.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.reliability.internal.inspection.Plan;
import org.beachmark.reliability.internal.inspection.Posterior;
import org.beachmark.reliability.internal.inspection.Target;
import org.beachmark.reliability.internal.methods.Subset;

/**
 * A plan as values, tables and the saw-tooth chart.
 *
 * @param inspectable whether there is a probability of detection
 */
public record PlanReport(Plan plan, Target target, double[] dates, boolean inspectable) {
    private static final Output YEAR = new Output("year", Messages.YEAR.text(), "");
    private static final Output ERROR = new Output("error", Messages.ITS_STANDARD_ERROR.text(), "");
    private static final double ROUGH = 0.1;
    private static final int POINTS = 500;
    /** The chart ends this far above the target, beyond which there are few samples. */
    private static final double HEADROOM = 1.5;

    public Result.Builder result() {
        double end = dates[dates.length - 1];
        List<Plan.Inspection> planned = plan.planned();
        Result.Builder result = new Result.Builder().verdict(verdict());
        index(new Output("beta", Messages.AT_END_IF_NEVER_INSPECTED.text(), ""), plan.prior(), result);
        if (planned.size() < plan.inspections().size()) {
            index(
                    new Output("betaUpdated", Messages.AT_END_AFTER_THOSE_DONE.text(), ""),
                    plan.before(end, false),
                    result);
        }
        if (plan.held() && !planned.isEmpty()) {
            index(new Output("betaPlanned", Messages.AT_END_WITH_PLAN.text(), ""), plan.before(end, true), result);
        }
        result.value(
                new Output("target", Messages.TARGET.text(), ""),
                target.beta(),
                target.annual() ? Messages.ANNUAL.text() : Messages.CUMULATIVE_SINCE_LAST_INSPECTION.text());
        if (plan.held()) {
            result.value(new Output("inspections", Messages.INSPECTIONS_TO_COME.text(), ""), planned.size());
        }
        planned.stream()
                .findFirst()
                .ifPresent(next -> result.value(
                        new Output("nextInspection", Messages.NEXT_INSPECTION_AFTER.text(), "years"), next.year()));
        if (!plan.held()) {
            result.warning(Messages.THIS_IS_NO_PLAN_FOR_WHOLE.text(whyOpen()));
        }
        double worst = planned.stream()
                .mapToDouble(next -> next.before().error(next.year() + dates[0], target.annual()))
                .max()
                .orElse(
                        plan.held() && beta(plan.before(end, true), end) < target.beta() + 1
                                ? plan.before(end, true).error(end, target.annual())
                                : 0);
        if (worst > ROUGH) {
            result.warning(Messages.NEAR_TARGET_HAS_STANDARD_ERROR.text(Numbers.text(worst, 2)));
        }
        if (!plan.inspections().isEmpty()) {
            result.table(inspections());
        }
        return result.table(new Table(
                        "years",
                        Messages.AGAINST_YEARS.text(),
                        List.of(
                                YEAR,
                                new Output("beta", Messages.NEVER_INSPECTED.text(), ""),
                                new Output("updated", Messages.AFTER_THOSE_DONE.text(), ""),
                                new Output("planned", Messages.WITH_PLAN.text(), "")),
                        Arrays.stream(dates)
                                .mapToObj(year -> List.of(
                                        new Cell.Numeric(year),
                                        cell(beta(plan.prior(), year)),
                                        cell(beta(plan.before(year, false), year)),
                                        cell(beta(plan.before(year, true), year))))
                                .toList()))
                .chart(chart(end))
                .step(new Step(
                        Messages.UPDATING_STEP.text(),
                        Messages.UPDATING_FORMULA.text(),
                        Messages.UPDATING_NUMBERS.text(Subset.RUNS),
                        Messages.UPDATING_SOURCE.text()));
    }

    private String verdict() {
        List<String> years = plan.planned().stream()
                .map(inspection -> Numbers.text(inspection.year()))
                .toList();
        String holds = target.annual()
                ? Messages.ANNUAL_OF.text(Numbers.text(target.beta()))
                : "β = " + Numbers.text(target.beta());
        if (years.isEmpty()) {
            return plan.held()
                    ? Messages.NO_FURTHER_INSPECTION_IS_NEEDED.text(holds)
                    : Messages.INSPECTION_CANNOT_HOLD.text(holds);
        }
        return (plan.held() ? Messages.TO_HOLD_INSPECT : Messages.TO_HOLD_INSPECT_BEYOND_THAT_PLAN)
                .text(holds, (years.size() == 1 ? Messages.IN_YEAR : Messages.IN_YEARS).text(String.join(", ", years)));
    }

    private String whyOpen() {
        if (plan.planned().isEmpty()
                || inspectable && plan.inspections().stream().allMatch(inspection -> inspection.measured() == 0)) {
            return Messages.TARGET_IS_MISSED_WITHIN_ONE_STEP.text();
        }
        return inspectable
                ? Messages.JOINT_HAS_KNOWN_CRACK_REPAIR_IT.text()
                : Messages.GIVE_PROBABILITY_OF_DETECTION.text();
    }

    private void index(Output output, Posterior posterior, Result.Builder result) {
        double end = dates[dates.length - 1];
        double beta = beta(posterior, end);
        if (beta > Double.NEGATIVE_INFINITY) {
            result.value(
                    output,
                    beta,
                    Double.isFinite(beta)
                            ? Messages.STANDARD_ERROR.text(Numbers.text(posterior.error(end, target.annual()), 2))
                            : Messages.NO_SAMPLE_FAILS_WHICH_PUTS.text());
        } else {
            result.warning(Messages.IS_NOT_GIVEN_SINCE_EVERY_SAMPLE.text(output.label()));
        }
    }

    private double beta(Posterior posterior, double year) {
        return -Gaussian.quantile(posterior.pf(year, target.annual()));
    }

    private static Cell cell(double beta) {
        return Double.isFinite(beta)
                ? new Cell.Numeric(beta)
                : new Cell.Words(beta > 0 ? Messages.NONE_FAIL.text() : Messages.ALL_FAIL.text());
    }

    private Table inspections() {
        return new Table(
                "inspections",
                Messages.INSPECTIONS.text(),
                List.of(
                        YEAR,
                        new Output("finding", Messages.FINDING.text(), ""),
                        new Output("beta", Messages.JUST_BEFORE.text(), ""),
                        ERROR),
                plan.inspections().stream()
                        .map(one -> List.of(
                                new Cell.Numeric(one.year()),
                                new Cell.Words(one.done() ? finding(one.measured()) : Messages.PLANNED.text()),
                                cell(beta(one.before(), one.year())),
                                new Cell.Numeric(one.before().error(one.year(), target.annual()))))
                        .toList());
    }

    private Chart chart(double end) {
        double[] years = DoubleStream.concat(
                        Arrays.stream(Numbers.linearGrid(0, end, POINTS)),
                        plan.inspections().stream()
                                .mapToDouble(Plan.Inspection::year)
                                .flatMap(year -> DoubleStream.of(year, Math.nextUp(year))))
                .sorted()
                .toArray();
        double top = Math.max(target.beta(), Math.min(8, beta(plan.prior(), end))) + HEADROOM;
        Function<DoubleFunction<Posterior>, List<Series.Point>> curve = posterior -> Arrays.stream(years)
                .mapToObj(year -> new Series.Point(year, Math.min(top, beta(posterior.apply(year), year))))
                .toList();
        List<Series> series = new ArrayList<>();
        if (!plan.inspections().isEmpty()) {
            series.add(new Series(
                    Messages.WITH_INSPECTIONS.text(),
                    Series.Style.LINE,
                    0,
                    curve.apply(year -> plan.before(year, true))));
        }
        series.add(new Series(
                Messages.NEVER_INSPECTED.text(),
                series.isEmpty() ? Series.Style.LINE : Series.Style.DASHED,
                3,
                curve.apply(year -> plan.prior())));
        series.add(new Series(
                Messages.TARGET_TITLE.text(),
                Series.Style.DOTTED,
                1,
                List.of(new Series.Point(0, target.beta()), new Series.Point(end, target.beta()))));
        for (boolean done : new boolean[] {true, false}) {
            series.add(new Series(
                    done ? Messages.DONE.text() : Messages.PLANNED_TITLE.text(),
                    Series.Style.MARKERS,
                    done ? 2 : 0,
                    plan.inspections().stream()
                            .filter(one -> one.done() == done)
                            .map(one -> new Series.Point(one.year(), Math.min(top, beta(one.before(), one.year()))))
                            .toList()));
        }
        return new Chart(
                "plan",
                Messages.AGAINST_YEARS.text(),
                Chart.Axis.of(new Output("years", Messages.YEARS_IN_SERVICE.text(), ""), false),
                Chart.Axis.of(
                        target.annual()
                                ? new Output("annualBeta", Messages.ANNUAL_BETA.text(), "")
                                : new Output("cumulativeBeta", Messages.CUMULATIVE.text(), ""),
                        false),
                series,
                Messages.IS_CUT_OFF_AT_PLANNED_INSPECTION.text(Numbers.text(top, 2)));
    }

    private static String finding(double measured) {
        return measured == 0 ? Messages.NOTHING.text() : Dimension.LENGTH.text(measured);
    }
}
