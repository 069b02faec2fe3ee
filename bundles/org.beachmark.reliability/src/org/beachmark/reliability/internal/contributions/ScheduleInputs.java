package org.beachmark.reliability.internal.contributions;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.OutputUnits;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.inspection.Target;
import org.beachmark.reliability.internal.plans.Costs;
import org.beachmark.reliability.internal.plans.Policy;
import org.beachmark.reliability.internal.plans.Schedule;

/** The parameters that say when a joint is inspected, what is done about a crack, and what it all costs. */
final class ScheduleInputs {
    static final NumberType YEARS = NumberType.positive(OutputUnits.YEARS).atMost(1000);

    private static final String LATEST = "latest";
    private static final int MOST_INSPECTIONS = 2000;
    private static final NumberType MONEY = NumberType.of(Dimension.NONE).atLeast(0);

    static final Parameter<Double> SERVICE_LIFE =
            Parameter.of("years", Messages.YEARS_LABEL.text(), YEARS, Messages.YEARS_HELP.text());
    static final Parameter<String> SCHEDULE = Parameter.of(
                    "schedule",
                    Messages.SCHEDULE_LABEL.text(),
                    ChoiceType.of(
                            LATEST, "interval", "best-interval", "annual-limit", "best-annual-limit", "dates", "none"),
                    Messages.SCHEDULE_HELP.text())
            .withDefault(LATEST)
            .withOptionLabels(
                    Messages.OPTION_SCHEDULE_LATEST.text(),
                    Messages.OPTION_SCHEDULE_INTERVAL.text(),
                    Messages.OPTION_SCHEDULE_BEST_INTERVAL.text(),
                    Messages.OPTION_SCHEDULE_LIMIT.text(),
                    Messages.OPTION_SCHEDULE_BEST_LIMIT.text(),
                    Messages.OPTION_SCHEDULE_DATES.text(),
                    Messages.OPTION_SCHEDULE_NONE.text());
    private static final Parameter<Double> INTERVAL = Parameter.of(
                    "interval", Messages.INTERVAL_LABEL.text(), YEARS.atLeast(0.05), Messages.INTERVAL_HELP.text())
            .onlyWhen(SCHEDULE, "interval");
    private static final Parameter<Double> LIMIT = Parameter.of(
                    "annual-limit",
                    Messages.ANNUAL_LIMIT_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(1e-12).atMost(1),
                    Messages.ANNUAL_LIMIT_HELP.text())
            .onlyWhen(SCHEDULE, "annual-limit");
    private static final Parameter<List<List<Double>>> DATES = Parameter.of(
                    "dates",
                    Messages.DATES_LABEL.text(),
                    new TableType(List.of(Parameter.of("year", Messages.YEAR_LABEL.text(), YEARS, ""))),
                    Messages.DATES_HELP.text())
            .onlyWhen(SCHEDULE, "dates");
    static final Parameter<Double> STEP = Parameter.of(
                    "date-step", Messages.DATE_STEP_LABEL.text(), YEARS.atLeast(0.05), Messages.DATE_STEP_HELP.text())
            .withDefault("1")
            .inGroup(Groups.INSPECTIONS);

    private static final Parameter<String> REPAIR = Parameter.of(
                    "repair",
                    Messages.REPAIR_LABEL.text(),
                    ChoiceType.of("renew", "perfect"),
                    Messages.REPAIR_HELP.text())
            .withDefault("renew")
            .withOptionLabels(Messages.OPTION_REPAIR_RENEW.text(), Messages.OPTION_REPAIR_PERFECT.text())
            .inGroup(Messages.REPAIRS_AND_COSTS.text());
    private static final Parameter<Double> REPAIR_SIZE = Parameter.of(
                    "repair-size",
                    Messages.REPAIR_SIZE_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.REPAIR_SIZE_HELP.text())
            .optional()
            .inGroup(Messages.REPAIRS_AND_COSTS.text());
    static final Parameter<String> RENEWED = Parameter.of(
                    "renewed", Messages.RENEWED_LABEL.text(), TextType.NAME, Messages.RENEWED_HELP.text())
            .optional()
            .inGroup(Messages.REPAIRS_AND_COSTS.text());
    private static final List<Parameter<Double>> PRICES = List.of(
            price("inspection-cost", Messages.INSPECTION_COST_LABEL, ""),
            price("repair-cost", Messages.REPAIR_COST_LABEL, ""),
            price("failure-cost", Messages.FAILURE_COST_LABEL, Messages.COSTS_HELP.text()));
    private static final Parameter<Double> DISCOUNT = Parameter.of(
                    "discount",
                    Messages.DISCOUNT_LABEL.text(),
                    NumberType.of(Dimension.NONE.with("%", 0.01))
                            .atLeast(0)
                            .atMost(0.3)
                            .usually(0, 0.12, Messages.DISCOUNT_IS_HIGH.text()),
                    Messages.DISCOUNT_HELP.text())
            .optional()
            .inGroup(Messages.REPAIRS_AND_COSTS.text());

    static final List<Parameter<?>> WHEN = List.of(SERVICE_LIFE, SCHEDULE, INTERVAL, LIMIT, DATES);
    static final List<Parameter<?>> REPAIRS =
            List.of(REPAIR, REPAIR_SIZE, RENEWED, PRICES.get(0), PRICES.get(1), PRICES.get(2), DISCOUNT);

    private ScheduleInputs() {}

    private static Parameter<Double> price(String name, Messages label, String help) {
        return Parameter.of(name, label.text(), MONEY, help).optional().inGroup(Messages.REPAIRS_AND_COSTS.text());
    }

    static boolean isLatest(Values values) {
        return values.get(SCHEDULE).equals(LATEST);
    }

    /** Empty if each date is to be the latest that holds the target since the last inspection. */
    static Optional<Schedule> schedule(Values values, Optional<Target> target, double today) {
        double step = values.get(STEP);
        double[] none = {};
        Schedule bestLimit = new Schedule(Schedule.Family.ANNUAL_LIMIT, Double.NaN, none, step);
        Optional<Schedule> schedule =
                switch (values.get(SCHEDULE)) {
                    case "interval" ->
                        Optional.of(new Schedule(Schedule.Family.INTERVAL, values.get(INTERVAL), none, step));
                    case "best-interval" -> Optional.of(new Schedule(Schedule.Family.INTERVAL, Double.NaN, none, step));
                    case "annual-limit" ->
                        Optional.of(new Schedule(Schedule.Family.ANNUAL_LIMIT, values.get(LIMIT), none, step));
                    case "best-annual-limit" -> Optional.of(bestLimit);
                    case "dates" -> Optional.of(Schedule.on(dates(values, today)));
                    case "none" -> Optional.of(Schedule.on());
                    default ->
                        target.filter(own -> own.basis() == Target.Basis.WHOLE_LIFE)
                                .map(own -> bestLimit);
                };
        schedule.ifPresent(own -> check(own, target, values, today));
        return schedule;
    }

    private static void check(Schedule schedule, Optional<Target> target, Values values, double today) {
        if (schedule.isSearch() && target.isEmpty() && costs(values).isEmpty()) {
            throw SCHEDULE.fault(Messages.BEST_NEEDS_COSTS_OR_TARGET.text());
        }
        if (!values.get(SCHEDULE).equals("none") && DetectionInputs.of(values).isEmpty()) {
            throw DetectionInputs.SIZE.fault(Messages.IS_MISSING_INSPECTION_NEEDS.text());
        }
        Parameter<Double> closest = values.find(INTERVAL).isPresent() ? INTERVAL : STEP;
        double count = (values.get(SERVICE_LIFE) - today) / values.get(closest);
        if (schedule.family() != Schedule.Family.DATES && count > MOST_INSPECTIONS) {
            throw closest.fault(Messages.TOO_MANY_DATES.fill(Math.ceil(count), MOST_INSPECTIONS));
        }
    }

    private static double[] dates(Values values, double today) {
        double[] dates =
                values.get(DATES).stream().mapToDouble(row -> row.get(0)).toArray();
        for (int i = 0; i < dates.length; i++) {
            if (i > 0 && dates[i] <= dates[i - 1] + 1e-6 || dates[i] >= values.get(SERVICE_LIFE)) {
                throw DATES.fault(Messages.YEARS_MUST_RISE_AND_BE_WITHIN.fill(dates[i]));
            }
            if (dates[i] < today) {
                throw DATES.fault(Messages.DATE_IS_PAST.fill(dates[i], today));
            }
        }
        return dates;
    }

    static Optional<Costs> costs(Values values) {
        Optional<Parameter<Double>> missing =
                PRICES.stream().filter(price -> values.find(price).isEmpty()).findFirst();
        if (missing.isEmpty()) {
            return Optional.of(new Costs(
                    values.get(PRICES.get(0)),
                    values.get(PRICES.get(1)),
                    values.get(PRICES.get(2)),
                    values.find(DISCOUNT).orElse(0.0)));
        }
        if (values.find(DISCOUNT).isPresent()
                || PRICES.stream().anyMatch(price -> values.find(price).isPresent())) {
            throw missing.get().fault(Messages.COST_IS_MISSING.text());
        }
        return Optional.empty();
    }

    static Optional<Policy> policy(Context context) {
        Values values = context.values();
        if (values.find(REPAIR_SIZE).isPresent()
                && values.find(DetectionInputs.ERROR).isEmpty()) {
            throw DetectionInputs.ERROR.fault(Messages.IS_MISSING_MEASURED_SIZE_NEEDS.text());
        }
        boolean perfect = values.get(REPAIR).equals("perfect");
        if (perfect) {
            context.warn(Messages.REPAIRS_ARE_PERFECT.text());
        }
        return DetectionInputs.of(values)
                .map(detection -> new Policy(detection, values.find(REPAIR_SIZE).orElse(0.0), perfect));
    }
}
