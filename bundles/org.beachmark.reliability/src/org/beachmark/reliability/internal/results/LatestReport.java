package org.beachmark.reliability.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Table;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.reliability.internal.inspection.Plan;
import org.beachmark.reliability.internal.inspection.Posterior;
import org.beachmark.reliability.internal.inspection.Target;
import org.beachmark.reliability.internal.inspection.Update;

/** The latest dates as values, tables and the saw-tooth chart, all for the case that nothing more is found. */
record LatestReport(Plan plan, Target target, double[] dates) {
    private static final Output YEAR = new Output("year", Messages.YEAR.text(), "");
    private static final Output ERROR = new Output("error", Messages.ITS_STANDARD_ERROR.text(), "");
    private static final int POINTS = 500;
    /** The chart ends this far above the target, beyond which there are few samples. */
    private static final double HEADROOM = 1.5;

    Result.Builder result() {
        double end = dates[dates.length - 1];
        List<Update> planned = plan.planned();
        Result.Builder result = new Result.Builder().verdict(verdict());
        index(
                new Output("beta", Messages.AT_END_IF_NEVER_INSPECTED.text(), ""),
                plan.belief().prior(),
                result);
        if (!plan.belief().log().isEmpty()) {
            index(
                    new Output("betaUpdated", Messages.AT_END_AFTER_THOSE_DONE.text(), ""),
                    plan.belief().before(end),
                    result);
        }
        if (plan.held() && !planned.isEmpty()) {
            index(new Output("betaPlanned", Messages.AT_END_WITH_PLAN.text(), ""), plan.before(end), result);
        }
        result.value(
                new Output("target", Messages.TARGET.text(), ""),
                target.beta(),
                target.isAnnual() ? Messages.ANNUAL.text() : Messages.CUMULATIVE_SINCE_LAST_INSPECTION.text());
        if (plan.held()) {
            result.value(new Output("inspections", Messages.INSPECTIONS_TO_COME.text(), ""), planned.size());
        }
        planned.stream()
                .findFirst()
                .ifPresent(next -> result.value(
                        new Output("nextInspection", Messages.NEXT_INSPECTION_AFTER.text(), "years"), next.year()));
        if (!events().isEmpty()) {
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
                                        Words.index(beta(plan.belief().prior(), year)),
                                        Words.index(beta(plan.belief().before(year), year)),
                                        Words.index(beta(plan.before(year), year))))
                                .toList()))
                .chart(chart(end));
    }

    private String verdict() {
        double[] years = plan.planned().stream().mapToDouble(Update::year).toArray();
        String holds = Words.target(target);
        if (years.length == 0) {
            return plan.held()
                    ? Messages.NO_FURTHER_INSPECTION_IS_NEEDED.text(holds)
                    : Messages.INSPECTION_CANNOT_HOLD.text(holds);
        }
        return (plan.held() ? Messages.TO_HOLD_INSPECT : Messages.TO_HOLD_INSPECT_BEYOND_THAT_PLAN)
                .text(holds, Words.years(years));
    }

    private void index(Output output, Posterior posterior, Result.Builder result) {
        double end = dates[dates.length - 1];
        double beta = beta(posterior, end);
        if (beta > Double.NEGATIVE_INFINITY) {
            result.value(
                    output,
                    beta,
                    Double.isFinite(beta)
                            ? (target.isAnnual() ? Messages.ANNUAL_WITH_ERROR : Messages.STANDARD_ERROR)
                                    .text(Numbers.text(posterior.error(end, target.isAnnual()), 2))
                            : Messages.NO_SAMPLE_FAILS_WHICH_PUTS.text());
        } else {
            result.warning(Messages.IS_NOT_GIVEN_SINCE_EVERY_SAMPLE.text(output.label()));
        }
    }

    private double beta(Posterior posterior, double year) {
        return -Gaussian.quantile(posterior.pf(year, target.isAnnual()));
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
                events().stream()
                        .filter(one -> one.event().isInspection())
                        .map(one -> List.of(
                                new Cell.Numeric(one.year()),
                                new Cell.Words(
                                        plan.planned().contains(one)
                                                ? Messages.PLANNED.text()
                                                : Words.finding(one.event())),
                                Words.index(beta(one.before(), one.year())),
                                new Cell.Numeric(one.before().error(one.year(), target.isAnnual()))))
                        .toList());
    }

    private List<Update> events() {
        return Stream.concat(plan.belief().log().stream(), plan.planned().stream())
                .toList();
    }

    private Chart chart(double end) {
        double[] years = DoubleStream.concat(
                        Arrays.stream(Numbers.linearGrid(0, end, POINTS)),
                        events().stream()
                                .mapToDouble(Update::year)
                                .flatMap(year -> DoubleStream.of(year, Math.nextUp(year))))
                .sorted()
                .toArray();
        double top = Math.max(target.beta(), Math.min(8, beta(plan.belief().prior(), end))) + HEADROOM;
        Function<DoubleFunction<Posterior>, List<Series.Point>> curve = posterior -> Arrays.stream(years)
                .mapToObj(year -> new Series.Point(year, Math.min(top, beta(posterior.apply(year), year))))
                .toList();
        List<Series> series = new ArrayList<>();
        if (!events().isEmpty()) {
            series.add(new Series(
                    Messages.WITH_INSPECTIONS.text(), Series.Style.LINE, 0, curve.apply(year -> plan.before(year))));
        }
        series.add(new Series(
                Messages.NEVER_INSPECTED.text(),
                series.isEmpty() ? Series.Style.LINE : Series.Style.DASHED,
                3,
                curve.apply(year -> plan.belief().prior())));
        series.add(new Series(
                Messages.TARGET_TITLE.text(),
                Series.Style.DOTTED,
                1,
                List.of(new Series.Point(0, target.beta()), new Series.Point(end, target.beta()))));
        ToDoubleFunction<Update> height = one -> Math.min(top, beta(one.before(), one.year()));
        series.addAll(EventMarks.of(plan.belief().log(), height));
        series.add(EventMarks.planned(plan.planned().stream()
                .map(one -> new Series.Point(one.year(), height.applyAsDouble(one)))
                .toList()));
        return new Chart(
                "plan",
                Messages.AGAINST_YEARS.text(),
                Chart.Axis.of(new Output("years", Messages.YEARS_IN_SERVICE.text(), ""), false),
                Chart.Axis.of(
                        target.isAnnual()
                                ? new Output("annualBeta", Messages.ANNUAL_BETA.text(), "")
                                : new Output("cumulativeBeta", Messages.CUMULATIVE.text(), ""),
                        false),
                series,
                Messages.IS_CUT_OFF_AT_PLANNED_INSPECTION.text(Numbers.text(top, 2)));
    }
}
