package org.beachmark.reliability.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.reliability.internal.inspection.Event;
import org.beachmark.reliability.internal.inspection.Target;
import org.beachmark.reliability.internal.inspection.Update;
import org.beachmark.reliability.internal.plans.Choice;
import org.beachmark.reliability.internal.plans.JointPlan;
import org.beachmark.reliability.internal.plans.Outlook;
import org.beachmark.reliability.internal.plans.Planner;
import org.beachmark.reliability.internal.plans.Risk;

/** The details of a structure in the order in which they are to be inspected. */
public final class DetailsReport {
    private static final int MOST_NAMED = 6;

    /** What is kept of a detail's plan. Its samples are not. */
    public record Row(String name, double[] dates, boolean holds, Choice choice, String log) {
        public static Row of(String name, JointPlan plan) {
            String log = plan.belief().log().stream()
                    .map(Update::event)
                    .filter(event -> event.kind() != Event.Kind.STANDING)
                    .map(event -> Numbers.text(event.year()) + ": " + Words.finding(event))
                    .collect(Collectors.joining("; "));
            return new Row(name, plan.dates(), plan.holds(), plan.choice(), log);
        }

        private Risk risk() {
            return choice.outlook().risk();
        }

        /** One that cannot hold the target and has no date needs attention at once. */
        private double due() {
            if (dates.length > 0) {
                return dates[0];
            }
            return holds ? Double.POSITIVE_INFINITY : 0;
        }
    }

    private final List<Row> rows;
    private final Planner asked;

    public DetailsReport(List<Row> rows, Planner asked) {
        this.asked = asked;
        this.rows = rows.stream()
                .sorted(Comparator.comparingDouble(Row::due)
                        .thenComparingDouble(
                                row -> -row.choice().uninspected().risk().lifetime()))
                .toList();
    }

    public Result.Builder result() {
        Result.Builder result = new Result.Builder().verdict(verdict());
        result.value(new Output("details", Messages.DETAILS.text(), ""), rows.size());
        rows.stream()
                .filter(row -> row.dates().length > 0)
                .findFirst()
                .ifPresent(row -> result.value(OutlookReport.NEXT, row.dates()[0], row.name()));
        asked.target()
                .ifPresent(any -> result.value(new Output("failing", Messages.MISSING_TARGET.text(), ""), missing()));
        Row worst = rows.stream()
                .max(Comparator.comparingDouble(row -> row.risk().lifetime()))
                .orElseThrow();
        result.value(
                new Output("lifetimePf", Messages.WORST_LIFETIME_PF.text(), ""),
                worst.risk().lifetime(),
                worst.name());
        result.value(
                new Output("anyFailurePf", Messages.ANY_FAILURE_PF.text(), ""),
                Math.min(1, sum(Risk::lifetime)),
                Messages.ANY_FAILURE_NOTE.text());
        result.value(OutlookReport.REPAIRS, sum(Risk::repairs), Messages.OF_ALL_DETAILS.text());
        asked.costs()
                .ifPresent(costs -> result.value(
                        OutlookReport.COST, sum(risk -> risk.cost(costs)), Messages.OF_ALL_DETAILS.text()));
        result.table(list()).table(dates()).chart(chart()).step(Words.updating());
        result.step(new Step(
                Messages.LIKE_DETAILS_STEP.text(), "u = √ρ z + √(1 − ρ) u′", Messages.LIKE_DETAILS_NUMBERS.text(), ""));
        result.step(Words.histories());
        asked.costs().map(Words::costs).ifPresent(result::step);
        return result;
    }

    private double sum(ToDoubleFunction<Risk> measure) {
        return rows.stream().map(Row::risk).mapToDouble(measure).sum();
    }

    private long missing() {
        return rows.stream().filter(row -> !row.holds()).count();
    }

    private String verdict() {
        String next = rows.stream()
                .filter(row -> row.dates().length > 0)
                .findFirst()
                .map(row -> Messages.INSPECT_NEXT.text(namesDue(row.due()), Numbers.text(row.due())))
                .orElse(Messages.NO_FURTHER_INSPECTION.text());
        return asked.target()
                .map(target -> missing() == 0
                        ? next + " " + Messages.ALL_HOLD.text(Words.target(target))
                        : Messages.SO_MANY_MISS.text(missing(), rows.size(), Words.target(target)) + " " + next)
                .orElse(next);
    }

    private String namesDue(double year) {
        List<String> names =
                rows.stream().filter(row -> row.due() == year).map(Row::name).toList();
        String first = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
        return names.size() > MOST_NAMED ? Messages.AND_SO_MANY_MORE.text(first, names.size() - MOST_NAMED) : first;
    }

    private Table list() {
        List<Output> columns = new ArrayList<>(List.of(
                new Output("name", Messages.DETAIL.text(), ""),
                new Output("nextInspection", Messages.NEXT_IN_YEAR.text(), ""),
                new Output("inspections", Messages.INSPECTIONS.text(), ""),
                OutlookReport.LIFETIME_PF,
                new Output("error", Messages.ITS_ERROR.text(), ""),
                OutlookReport.ANNUAL_PF,
                new Output("uninspectedPf", Messages.WITHOUT_INSPECTION.text(), "")));
        asked.costs().ifPresent(any -> columns.add(OutlookReport.COST));
        asked.target().ifPresent(any -> columns.add(new Output("holds", Messages.HOLDS_TARGET.text(), "")));
        return new Table(
                "details",
                Messages.ORDER_OF_INSPECTION.text(),
                columns,
                rows.stream().map(this::cells).toList());
    }

    private List<Cell> cells(Row row) {
        List<Cell> cells = new ArrayList<>(List.of(
                new Cell.Words(row.name()),
                row.dates().length > 0 ? new Cell.Numeric(row.dates()[0]) : new Cell.Words("")));
        cells.addAll(Cell.row(
                row.dates().length,
                row.risk().lifetime(),
                row.choice().outlook().sampled(Risk::lifetime).error(),
                row.risk().highestAnnual(),
                row.choice().uninspected().risk().lifetime()));
        asked.costs().ifPresent(costs -> cells.add(new Cell.Numeric(row.risk().cost(costs))));
        asked.target().ifPresent(any -> cells.add(Words.whether(row.holds())));
        return cells;
    }

    private Table dates() {
        return new Table(
                "dates",
                Messages.LOGS_AND_DATES.text(),
                List.of(
                        new Output("name", Messages.DETAIL.text(), ""),
                        new Output("log", Messages.LOG.text(), ""),
                        new Output("dates", Messages.DATES.text(), "")),
                rows.stream()
                        .map(row -> List.<Cell>of(
                                new Cell.Words(row.name()),
                                new Cell.Words(row.log()),
                                new Cell.Words(Arrays.stream(row.dates())
                                        .mapToObj(Numbers::text)
                                        .collect(Collectors.joining(", ")))))
                        .toList());
    }

    private Chart chart() {
        List<Row> shown = rows.stream().limit(MOST_NAMED).toList();
        Optional<Target> target = asked.target().filter(own -> own.basis() == Target.Basis.WHOLE_LIFE);
        double top = OutlookCharts.top(rows.get(0).risk().lifetime(), target);
        List<Series> series = new ArrayList<>();
        for (Row row : shown) {
            Outlook outlook = row.choice().outlook();
            int colour = shown.indexOf(row) == 0 ? 0 : shown.indexOf(row) + 1;
            List<Series.Point> line = OutlookCharts.fromToday(outlook, top);
            series.add(new Series(row.name(), Series.Style.LINE, colour, line));
            series.add(new Series(
                    "",
                    Series.Style.MARKERS,
                    colour,
                    outlook.inspections().stream().map(line::get).toList()));
        }
        OutlookCharts.target(target, rows.get(0).choice().outlook().timeline().date(0), asked.end())
                .ifPresent(series::add);
        return new Chart(
                "details",
                Messages.AGAINST_YEARS.text(),
                OutlookCharts.yearsAxis(),
                Chart.Axis.of(OutlookReport.LIFETIME_BETA, false),
                series,
                Messages.DETAILS_CAPTION.text(shown.size(), Numbers.text(top, 2)));
    }
}
