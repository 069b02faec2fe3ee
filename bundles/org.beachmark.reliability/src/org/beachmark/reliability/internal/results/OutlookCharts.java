package org.beachmark.reliability.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.reliability.internal.inspection.Belief;
import org.beachmark.reliability.internal.inspection.Target;
import org.beachmark.reliability.internal.plans.Choice;
import org.beachmark.reliability.internal.plans.Costs;
import org.beachmark.reliability.internal.plans.JointPlan;
import org.beachmark.reliability.internal.plans.Outlook;
import org.beachmark.reliability.internal.plans.Risk;
import org.beachmark.reliability.internal.plans.Schedule;
import org.beachmark.reliability.internal.plans.Timeline;

/** β against the years with the events on it, and the cost and β of the plans that were tried. */
record OutlookCharts(JointPlan plan) {
    private static final Output BETA = new Output("beta", "β", "");
    private static final int PAST_POINTS = 200;

    /** A chart ends this far above the target or the lowest β, beyond which there are few samples. */
    private static final double HEADROOM = 1.5;

    void addTo(Result.Builder result) {
        result.chart(years());
        if (plan.choice().schedule().isSearch() && plan.choice().tried().size() > 1) {
            plan.asked().costs().map(this::costs).ifPresent(result::chart);
            result.chart(indices());
        }
    }

    /** The highest β that is drawn, where the lowest is that of some probability. */
    static double top(double pf, Optional<Target> target) {
        return Math.max(target.map(Target::beta).orElse(2.0), Math.min(6, Words.beta(pf))) + HEADROOM;
    }

    static Series.Point point(double x, double pf, double top) {
        return new Series.Point(x, Math.min(top, Words.beta(pf)));
    }

    static Optional<Series> target(Optional<Target> target, double from, double to) {
        return target.map(own -> new Series(
                (switch (own.basis()) {
                            case ANNUAL -> Messages.ANNUAL_TARGET;
                            case SINCE_INSPECTION -> Messages.SINCE_TARGET;
                            case WHOLE_LIFE -> Messages.WHOLE_LIFE_TARGET;
                        })
                        .text(),
                Series.Style.DOTTED,
                1,
                List.of(new Series.Point(from, own.beta()), new Series.Point(to, own.beta()))));
    }

    static Chart.Axis yearsAxis() {
        return Chart.Axis.of(new Output("years", Messages.YEARS_IN_SERVICE.text(), ""), false);
    }

    private Chart years() {
        Outlook outlook = plan.choice().outlook();
        Risk risk = outlook.risk();
        Timeline timeline = outlook.timeline();
        double top = top(risk.highestAnnual(), plan.asked().target());
        List<Series.Point> since = past(top);
        for (int date = 0; date < timeline.size(); date++) {
            since.add(point(timeline.date(date), risk.sinceInspection(date), top));
            if (outlook.inspections().contains(date)) {
                since.add(new Series.Point(Math.nextUp(timeline.date(date)), top));
            }
        }
        List<Series> series = new ArrayList<>();
        series.add(new Series(Messages.WHOLE_LIFE_LINE.text(), Series.Style.LINE, 0, fromToday(outlook, top)));
        if (!outlook.inspections().isEmpty() || !plan.belief().log().isEmpty()) {
            series.add(new Series(Messages.SINCE_LINE.text(), Series.Style.LINE, 6, since));
        }
        series.add(new Series(
                Messages.ANNUAL_LINE.text(),
                Series.Style.DASHED,
                2,
                timeline.years().stream()
                        .map(year -> point(timeline.date(year.to()), risk.annual(year), top))
                        .toList()));
        if (!outlook.inspections().isEmpty()) {
            series.add(new Series(
                    Messages.WITHOUT_INSPECTION.text(),
                    Series.Style.DASHED,
                    3,
                    fromToday(plan.choice().uninspected(), top)));
            series.add(EventMarks.planned(outlook.inspections().stream()
                    .map(date -> point(timeline.date(date), risk.sinceInspection(date), top))
                    .toList()));
        }
        target(plan.asked().target(), 0, plan.asked().end()).ifPresent(series::add);
        series.addAll(EventMarks.of(
                plan.belief().log(),
                one -> point(0, one.before().pf(one.year(), false), top).y()));
        return new Chart(
                "history",
                (plan.latest().isPresent() ? Messages.WITH_REPAIRS : Messages.AGAINST_YEARS).text(),
                yearsAxis(),
                Chart.Axis.of(BETA, false),
                series,
                Messages.HISTORY_CAPTION.text(Numbers.text(top, 2)));
    }

    /** As it was believed at the time, since the entry before. */
    private List<Series.Point> past(double top) {
        Belief belief = plan.belief();
        double today = belief.today().since();
        return DoubleStream.concat(
                        Arrays.stream(Numbers.linearGrid(0, today, PAST_POINTS)),
                        belief.log().stream()
                                .flatMapToDouble(one -> DoubleStream.of(one.year(), Math.nextUp(one.year()))))
                .filter(year -> today > 0 && year <= today)
                .sorted()
                .mapToObj(year -> point(year, belief.before(year).pf(year, false), top))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    static List<Series.Point> fromToday(Outlook outlook, double top) {
        return IntStream.range(0, outlook.timeline().size())
                .mapToObj(date ->
                        point(outlook.timeline().date(date), outlook.risk().upTo(date), top))
                .toList();
    }

    private Chart.Axis settings() {
        return plan.choice().schedule().family() == Schedule.Family.INTERVAL
                ? Chart.Axis.of(OutlookReport.INTERVAL, false)
                : Chart.Axis.of(OutlookReport.LIMIT, true);
    }

    private Series over(Messages label, Series.Style style, int colour, ToDoubleFunction<Risk> measure) {
        return new Series(
                label.text(),
                style,
                colour,
                plan.choice().tried().stream()
                        .map(one -> new Series.Point(
                                one.setting(),
                                measure.applyAsDouble(one.outlook().risk())))
                        .toList());
    }

    private Series chosen(ToDoubleFunction<Risk> measure) {
        return new Series(
                (plan.holds() ? Messages.BEST_PLAN : Messages.SAFEST_PLAN).text(),
                Series.Style.MARKERS,
                1,
                List.of(new Series.Point(
                        plan.choice().chosen().setting(),
                        measure.applyAsDouble(plan.choice().outlook().risk()))));
    }

    private Chart costs(Costs costs) {
        return new Chart(
                "costs",
                Messages.COST_OF_PLANS.text(),
                settings(),
                Chart.Axis.of(OutlookReport.COST, false),
                List.of(
                        over(Messages.TOTAL, Series.Style.LINE, 0, risk -> risk.cost(costs)),
                        over(Messages.INSPECTIONS, Series.Style.DASHED, 2, risk -> risk.inspectionCost(costs)),
                        over(Messages.REPAIRS, Series.Style.DASHED, 4, risk -> risk.repairCost(costs)),
                        over(Messages.FAILURE, Series.Style.DASHED, 3, risk -> risk.failureCost(costs)),
                        chosen(risk -> risk.cost(costs))),
                plan.asked().target().isPresent() ? Messages.BEST_HOLDS_TARGET.text() : "");
    }

    private Chart indices() {
        Optional<Target> target = plan.asked().target();
        List<Choice.Candidate> tried = plan.choice().tried();
        double top = top(plan.choice().outlook().risk().highestAnnual(), target);
        ToDoubleFunction<Risk> held =
                Outlook.measureOf(target.map(Target::basis).orElse(Target.Basis.WHOLE_LIFE));
        List<Series> series = new ArrayList<>(List.of(
                over(
                        Messages.WHOLE_LIFE_LINE,
                        Series.Style.LINE,
                        0,
                        risk -> point(0, risk.lifetime(), top).y()),
                over(
                        Messages.LOWEST_ANNUAL_BETA,
                        Series.Style.DASHED,
                        2,
                        risk -> point(0, risk.highestAnnual(), top).y()),
                chosen(risk -> point(0, held.applyAsDouble(risk), top).y())));
        target(target, tried.get(0).setting(), tried.get(tried.size() - 1).setting())
                .ifPresent(series::add);
        return new Chart("plans", Messages.BETA_OF_PLANS.text(), settings(), Chart.Axis.of(BETA, false), series, "");
    }
}
