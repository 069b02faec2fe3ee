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
    private static final Output YEAR = new Output("year", "Year", "");
    private static final Output ERROR = new Output("error", "Its standard error", "");
    private static final double ROUGH = 0.1;
    private static final int POINTS = 500;
    /** The chart ends this far above the target, beyond which there are few samples. */
    private static final double HEADROOM = 1.5;

    public Result.Builder result() {
        double end = dates[dates.length - 1];
        List<Plan.Inspection> planned = plan.planned();
        Result.Builder result = new Result.Builder().verdict(verdict());
        index(new Output("beta", "β at the end, if never inspected", ""), plan.prior(), result);
        if (planned.size() < plan.inspections().size()) {
            index(new Output("betaUpdated", "β at the end, after those done", ""), plan.before(end, false), result);
        }
        if (plan.held() && !planned.isEmpty()) {
            index(new Output("betaPlanned", "β at the end, with the plan", ""), plan.before(end, true), result);
        }
        result.value(
                new Output("target", "Target β", ""),
                target.beta(),
                target.annual() ? "annual" : "cumulative, since the last inspection");
        if (plan.held()) {
            result.value(new Output("inspections", "Inspections to come", ""), planned.size());
        }
        planned.stream()
                .findFirst()
                .ifPresent(next ->
                        result.value(new Output("nextInspection", "Next inspection, after", "years"), next.year()));
        if (!plan.held()) {
            result.warning("This is no plan for the whole service life. " + whyOpen());
        }
        double worst = planned.stream()
                .mapToDouble(next -> next.before().error(next.year() + dates[0], target.annual()))
                .max()
                .orElse(
                        plan.held() && beta(plan.before(end, true), end) < target.beta() + 1
                                ? plan.before(end, true).error(end, target.annual())
                                : 0);
        if (worst > ROUGH) {
            result.warning("Near the target, β has a standard error of up to " + Numbers.text(worst, 2)
                    + ", so the dates are rough. Use more samples.");
        }
        if (!plan.inspections().isEmpty()) {
            result.table(inspections());
        }
        return result.table(new Table(
                        "years",
                        "β against years",
                        List.of(
                                YEAR,
                                new Output("beta", "Never inspected", ""),
                                new Output("updated", "After those done", ""),
                                new Output("planned", "With the plan", "")),
                        Arrays.stream(dates)
                                .mapToObj(year -> List.of(
                                        new Cell.Numeric(year),
                                        cell(beta(plan.prior(), year)),
                                        cell(beta(plan.before(year, false), year)),
                                        cell(beta(plan.before(year, true), year))))
                                .toList()))
                .chart(chart(end))
                .step(new Step(
                        "Updating",
                        "Pf(t) = Σ w [T ≤ t] / Σ w, where an inspection multiplies each w by 1 − PoD(a), or by"
                                + " PoD(a) φ((measured − a)/error), and by 0 if T is past",
                        "The lives T and sizes a are those of " + Subset.RUNS + " independent subset simulations",
                        "Bayes's rule; inspections are independent of each other"));
    }

    private String verdict() {
        List<String> years = plan.planned().stream()
                .map(inspection -> Numbers.text(inspection.year()))
                .toList();
        String holds = (target.annual() ? "an annual β of " : "β = ") + Numbers.text(target.beta());
        if (years.isEmpty()) {
            return plan.held()
                    ? "No further inspection is needed to hold " + holds + "."
                    : "Inspection cannot hold " + holds + ".";
        }
        return "To hold " + holds + ", inspect after " + String.join(", ", years) + " years"
                + (plan.held() ? "." : "; beyond that the plan is open.");
    }

    private String whyOpen() {
        if (plan.planned().isEmpty()
                || inspectable && plan.inspections().stream().allMatch(inspection -> inspection.measured() == 0)) {
            return "The target is missed within one step of dates: take a shorter step, a better method of"
                    + " inspection, or strengthen the joint.";
        }
        return inspectable
                ? "The joint has a known crack: repair it, or measure it again and add that finding."
                : "Give a probability of detection to plan past the first date.";
    }

    private void index(Output output, Posterior posterior, Result.Builder result) {
        double end = dates[dates.length - 1];
        double beta = beta(posterior, end);
        if (beta > Double.NEGATIVE_INFINITY) {
            result.value(
                    output,
                    beta,
                    Double.isFinite(beta)
                            ? "standard error " + Numbers.text(posterior.error(end, target.annual()), 2)
                            : "no sample fails, which puts β beyond what they resolve");
        } else {
            result.warning(output.label() + " is not given, since every sample has failed by then.");
        }
    }

    private double beta(Posterior posterior, double year) {
        return -Gaussian.quantile(posterior.pf(year, target.annual()));
    }

    private static Cell cell(double beta) {
        return Double.isFinite(beta) ? new Cell.Numeric(beta) : new Cell.Words(beta > 0 ? "none fail" : "all fail");
    }

    private Table inspections() {
        return new Table(
                "inspections",
                "Inspections",
                List.of(YEAR, new Output("finding", "Finding", ""), new Output("beta", "β just before", ""), ERROR),
                plan.inspections().stream()
                        .map(one -> List.of(
                                new Cell.Numeric(one.year()),
                                new Cell.Words(one.done() ? finding(one.measured()) : "planned"),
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
                    "With the inspections", Series.Style.LINE, 0, curve.apply(year -> plan.before(year, true))));
        }
        series.add(new Series(
                "Never inspected",
                series.isEmpty() ? Series.Style.LINE : Series.Style.DASHED,
                3,
                curve.apply(year -> plan.prior())));
        series.add(new Series(
                "Target",
                Series.Style.DOTTED,
                1,
                List.of(new Series.Point(0, target.beta()), new Series.Point(end, target.beta()))));
        for (boolean done : new boolean[] {true, false}) {
            series.add(new Series(
                    done ? "Done" : "Planned",
                    Series.Style.MARKERS,
                    done ? 2 : 0,
                    plan.inspections().stream()
                            .filter(one -> one.done() == done)
                            .map(one -> new Series.Point(one.year(), Math.min(top, beta(one.before(), one.year()))))
                            .toList()));
        }
        return new Chart(
                "plan",
                "β against years",
                Chart.Axis.of(new Output("years", "Years in service", ""), false),
                Chart.Axis.of(
                        target.annual()
                                ? new Output("annualBeta", "Annual β", "")
                                : new Output("cumulativeBeta", "Cumulative β", ""),
                        false),
                series,
                "β is cut off at " + Numbers.text(top, 2) + ". A planned inspection is taken to find nothing.");
    }

    private static String finding(double measured) {
        return measured == 0 ? "nothing" : Dimension.LENGTH.text(measured);
    }
}
