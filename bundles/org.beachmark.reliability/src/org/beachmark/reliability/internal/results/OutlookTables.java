package org.beachmark.reliability.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.reliability.internal.plans.Choice;
import org.beachmark.reliability.internal.plans.JointPlan;
import org.beachmark.reliability.internal.plans.Outlook;
import org.beachmark.reliability.internal.plans.Risk;
import org.beachmark.reliability.internal.plans.Schedule;

/** A plan's log, dates, years and rivals as tables. */
record OutlookTables(JointPlan plan) {
    private static final Output SINCE = new Output("sinceInspectionPf", Messages.SINCE_PF.text(), "");

    void addTo(Result.Builder result) {
        if (!plan.belief().log().isEmpty()) {
            result.table(log());
        }
        if (!plan.choice().outlook().inspections().isEmpty()) {
            result.table(dates());
        }
        if (plan.choice().schedule().isSearch()) {
            result.table(family());
        }
        result.table(years());
    }

    private Table log() {
        return new Table(
                "log",
                Messages.LOG.text(),
                List.of(
                        OutlookReport.YEAR,
                        new Output("finding", Messages.FINDING.text(), ""),
                        new Output("method", Messages.METHOD.text(), ""),
                        new Output("chance", Messages.CHANCE.text(), "")),
                plan.belief().log().stream()
                        .map(one -> List.<Cell>of(
                                new Cell.Numeric(one.year()),
                                new Cell.Words(Words.finding(one.event())),
                                one.event()
                                        .detection()
                                        .<Cell>map(method -> new Cell.Named(
                                                method.curve().id(),
                                                method.curve().label()))
                                        .orElse(new Cell.Words("")),
                                new Cell.Numeric(one.chance())))
                        .toList());
    }

    private Table dates() {
        Outlook outlook = plan.choice().outlook();
        return new Table(
                "dates",
                Messages.DATES.text(),
                List.of(OutlookReport.YEAR, SINCE, new Output("repair", Messages.CHANCE_OF_REPAIR.text(), "")),
                outlook.inspections().stream()
                        .map(date -> Cell.row(
                                outlook.timeline().date(date),
                                outlook.risk().sinceInspection(date),
                                outlook.risk().repair(date)))
                        .toList());
    }

    private Table years() {
        Outlook outlook = plan.choice().outlook();
        return new Table(
                "history",
                Messages.HISTORY.text(),
                List.of(
                        OutlookReport.YEAR,
                        new Output("annualPf", Messages.ANNUAL_PF.text(), ""),
                        new Output("annualError", Messages.ITS_ERROR.text(), ""),
                        SINCE,
                        new Output("lifetimePf", Messages.FROM_TODAY_PF.text(), ""),
                        new Output("error", Messages.ITS_ERROR.text(), ""),
                        new Output("uninspectedPf", Messages.WITHOUT_INSPECTION.text(), "")),
                outlook.timeline().years().stream()
                        .map(year -> Cell.row(
                                outlook.timeline().date(year.to()),
                                outlook.risk().annual(year),
                                outlook.sampled(risk -> risk.annual(year)).error(),
                                outlook.risk().sinceInspection(year.to()),
                                outlook.risk().upTo(year.to()),
                                outlook.sampled(risk -> risk.upTo(year.to())).error(),
                                plan.choice().uninspected().risk().upTo(year.to())))
                        .toList());
    }

    private Table family() {
        boolean intervals = plan.choice().schedule().family() == Schedule.Family.INTERVAL;
        List<Output> columns = new ArrayList<>(List.of(
                intervals ? OutlookReport.INTERVAL : OutlookReport.LIMIT,
                new Output("inspections", Messages.INSPECTIONS.text(), ""),
                OutlookReport.LIFETIME_PF,
                OutlookReport.ANNUAL_PF,
                OutlookReport.REPAIRS));
        plan.asked().costs().ifPresent(any -> columns.add(OutlookReport.COST));
        plan.asked().target().ifPresent(any -> columns.add(new Output("holds", Messages.HOLDS_TARGET.text(), "")));
        return new Table(
                "plans",
                Messages.PLANS_TRIED.text(),
                columns,
                plan.choice().tried().stream().map(this::row).toList());
    }

    private List<Cell> row(Choice.Candidate candidate) {
        Risk risk = candidate.outlook().risk();
        List<Cell> cells = new ArrayList<>(Cell.row(
                candidate.setting(),
                candidate.outlook().inspections().size(),
                risk.lifetime(),
                risk.highestAnnual(),
                risk.repairs()));
        plan.asked().costs().ifPresent(costs -> cells.add(new Cell.Numeric(risk.cost(costs))));
        plan.asked()
                .target()
                .ifPresent(target -> cells.add(Words.whether(candidate.outlook().holds(target))));
        return cells;
    }
}
