package org.beachmark.reliability.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.reliability.internal.plans.Costs;
import org.beachmark.reliability.internal.plans.JointPlan;
import org.beachmark.reliability.internal.plans.Outlook;
import org.beachmark.reliability.internal.plans.Risk;
import org.beachmark.reliability.internal.plans.Schedule;

/**
 * One joint's plan, with its risk and its cost over everything that the inspections may find.
 *
 * @param dates those from which the latest dates were picked
 */
public record OutlookReport(JointPlan plan, double[] dates) {
    static final Output YEAR = new Output("year", Messages.YEAR.text(), "");
    static final Output NEXT = new Output("nextInspection", Messages.NEXT_INSPECTION_AFTER.text(), "years");
    static final Output INSPECTIONS = new Output("inspections", Messages.INSPECTIONS_TO_COME.text(), "");
    static final Output LIFETIME_PF = new Output("lifetimePf", Messages.LIFETIME_PF.text(), "");
    static final Output LIFETIME_BETA = new Output("lifetimeBeta", Messages.LIFETIME_BETA.text(), "");
    static final Output ANNUAL_PF = new Output("annualPf", Messages.HIGHEST_ANNUAL_PF.text(), "");
    static final Output UNINSPECTED_PF = new Output("uninspectedPf", Messages.UNINSPECTED_PF.text(), "");
    static final Output REPAIRS = new Output("expectedRepairs", Messages.EXPECTED_REPAIRS.text(), "");
    static final Output COST = new Output("expectedCost", Messages.EXPECTED_COST.text(), "");
    static final Output INTERVAL = new Output("interval", Messages.INTERVAL.text(), "years");
    static final Output LIMIT = new Output("annualLimit", Messages.ANNUAL_LIMIT.text(), "");

    public Result.Builder result() {
        Result.Builder result = plan.latest()
                .map(latest -> new LatestReport(latest, plan.asked().target().orElseThrow(), dates).result())
                .orElseGet(this::schedule);
        if (plan.isUndoneByFindings()) {
            result.verdict(Messages.ONLY_IF_NOTHING_IS_FOUND.text(
                    Words.target(plan.asked().target().orElseThrow()), Words.years(plan.dates())));
        }
        if (plan.asked().target().isPresent()) {
            result.value(
                    new Output("holds", Messages.HOLDS_TARGET.text(), ""),
                    plan.holds() ? 1 : 0,
                    (plan.holds() ? Messages.YES : Messages.NO).text());
        }
        addRisks(result);
        plan.asked().costs().ifPresent(costs -> addCosts(costs, result));
        PlanWarnings.of(plan).forEach(result::warning);
        new OutlookTables(plan).addTo(result);
        new OutlookCharts(plan).addTo(result);
        if (plan.latest().isPresent() || !plan.belief().log().isEmpty()) {
            result.step(Words.updating());
        }
        result.step(Words.histories());
        plan.asked().costs().map(Words::costs).ifPresent(result::step);
        return result;
    }

    private Result.Builder schedule() {
        Result.Builder result = new Result.Builder().verdict(verdict());
        double[] years = plan.dates();
        Schedule schedule = plan.choice().schedule();
        String note = plan.holds() ? "" : Messages.MISSES_TARGET.text();
        if (schedule.family() != Schedule.Family.DATES) {
            result.value(
                    schedule.family() == Schedule.Family.INTERVAL ? INTERVAL : LIMIT,
                    plan.choice().chosen().setting(),
                    note.isEmpty() && years.length == 0 ? Messages.GIVES_NO_INSPECTION.text() : note);
        }
        if (years.length > 0) {
            result.value(NEXT, years[0], note);
        }
        result.value(INSPECTIONS, years.length);
        plan.asked()
                .target()
                .ifPresent(target -> result.value(
                        new Output("target", Messages.TARGET.text(), ""),
                        target.beta(),
                        (target.isAnnual() ? Messages.ANNUAL : Messages.FOR_WHOLE_LIFE).text()));
        return result;
    }

    private String verdict() {
        double[] years = plan.dates();
        Schedule schedule = plan.choice().schedule();
        String dated =
                years.length == 0 ? Messages.NO_FURTHER_INSPECTION.text() : Messages.INSPECT.text(Words.years(years));
        if (schedule.family() == Schedule.Family.INTERVAL && years.length > 1) {
            double interval = plan.choice().chosen().setting();
            dated = interval == 1
                    ? Messages.INSPECT_YEARLY.fill(years[0])
                    : Messages.INSPECT_EVERY.fill(interval, years[0]);
        }
        List<String> sentences = new ArrayList<>();
        if (schedule.isSearch() && !plan.holds()) {
            sentences.add(Messages.NONE_OF_FAMILY_HOLDS.text());
        }
        sentences.add(dated);
        plan.asked()
                .target()
                .ifPresent(target -> sentences.add(
                        (plan.holds() ? Messages.THAT_HOLDS : Messages.THAT_MISSES).text(Words.target(target))));
        if (schedule.isSearch() && plan.holds()) {
            sentences.add((schedule.family() == Schedule.Family.INTERVAL
                            ? Messages.BEST_OF_INTERVALS
                            : Messages.BEST_OF_LIMITS)
                    .text());
        }
        sentences.add(Messages.WHOLE_LIFE_PF_IS.text(
                Numbers.text(plan.choice().outlook().risk().lifetime(), 3)));
        return String.join(" ", sentences);
    }

    private void addRisks(Result.Builder result) {
        Outlook outlook = plan.choice().outlook();
        double today = plan.belief().today().since();
        if (today > 0) {
            result.value(new Output("today", Messages.TODAY.text(), "years"), today, Messages.TODAY_NOTE.text());
        }
        add(LIFETIME_PF, outlook.sampled(Risk::lifetime), result);
        addIndex(LIFETIME_BETA, outlook.risk().lifetime(), result);
        add(ANNUAL_PF, outlook.sampled(Risk::highestAnnual), result);
        addIndex(
                new Output("annualBeta", Messages.LOWEST_ANNUAL_BETA.text(), ""),
                outlook.risk().highestAnnual(),
                result);
        if (!outlook.inspections().isEmpty()) {
            add(
                    new Output("sinceInspectionPf", Messages.HIGHEST_SINCE_PF.text(), ""),
                    outlook.sampled(Risk::highestSinceInspection),
                    result);
            add(UNINSPECTED_PF, plan.choice().uninspected().sampled(Risk::lifetime), result);
        }
        Outlook.Sampled repairs = outlook.sampled(Risk::repairs);
        result.value(REPAIRS, repairs.value(), errorOf(repairs));
    }

    private void addCosts(Costs costs, Result.Builder result) {
        addCost(COST, risk -> risk.cost(costs), result);
        addCost(
                new Output("inspectionCost", Messages.COST_OF_INSPECTIONS.text(), ""),
                risk -> risk.inspectionCost(costs),
                result);
        addCost(new Output("repairCost", Messages.COST_OF_REPAIRS.text(), ""), risk -> risk.repairCost(costs), result);
        addCost(
                new Output("failureCost", Messages.COST_OF_FAILURE.text(), ""),
                risk -> risk.failureCost(costs),
                result);
    }

    private void addCost(Output output, ToDoubleFunction<Risk> measure, Result.Builder result) {
        Outlook.Sampled cost = plan.choice().outlook().sampled(measure);
        result.value(output, cost.value(), errorOf(cost));
    }

    private static void add(Output output, Outlook.Sampled pf, Result.Builder result) {
        result.value(output, pf.value(), pf.value() > 0 ? errorOf(pf) : Messages.NO_SAMPLE_FAILS_WHICH_PUTS.text());
    }

    private static String errorOf(Outlook.Sampled sampled) {
        return sampled.value() > 0 ? Messages.STANDARD_ERROR.text(Numbers.text(sampled.error(), 2)) : "";
    }

    private static void addIndex(Output output, double pf, Result.Builder result) {
        if (pf < 1) {
            result.value(output, Words.beta(pf), pf > 0 ? "" : Messages.NO_SAMPLE_FAILS_WHICH_PUTS.text());
        }
    }
}
