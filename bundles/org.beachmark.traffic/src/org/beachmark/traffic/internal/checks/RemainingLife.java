package org.beachmark.traffic.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.lines.Beam;
import org.beachmark.traffic.internal.models.ModelInputs;
import org.beachmark.traffic.internal.service.Bridge;

/** The remaining fatigue life of the Manual for Bridge Evaluation, section 7. */
final class RemainingLife {
    static final Output REMAINING = new Output(Lives.REMAINING_YEARS, Messages.REMAINING_YEARS.text(), "years");

    private static final List<String> LEVELS = List.of("minimum", "evaluation-1", "evaluation-2", "mean");
    private static final Parameter<String> LEVEL = Parameter.of(
                    "life-level", Messages.LEVEL_LABEL.text(), new ChoiceType(LEVELS), Messages.LEVEL_HELP.text())
            .withDefault("minimum")
            .onlyWhen(CheckInputs.CODE, CheckInputs.MBE)
            .withOptionLabels(
                    Messages.OPTION_LEVEL_MINIMUM.text(),
                    Messages.OPTION_LEVEL_FIRST.text(),
                    Messages.OPTION_LEVEL_SECOND.text(),
                    Messages.OPTION_LEVEL_MEAN.text());
    private static final Parameter<Double> RESISTANCE =
            factor("resistance-factor", Messages.RESISTANCE_LABEL, Messages.RESISTANCE_HELP);
    private static final Parameter<Double> OPENING =
            factor("adtt-at-opening", Messages.OPENING_LABEL, Messages.OPENING_HELP);
    private static final Parameter<Double> ALL_LANES =
            factor("adtt-all-lanes", Messages.ALL_LANES_LABEL, Messages.ALL_LANES_HELP);
    private static final Parameter<Double> LANES = Parameter.of(
                    "lanes",
                    Messages.LANES_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(1).whole(),
                    Messages.LANES_HELP.text())
            .withDefault("1")
            .onlyWhen(CheckInputs.CODE, CheckInputs.MBE)
            .inGroup(Groups.EVALUATION);
    private static final Parameter<Double> PRESENCE =
            factor("presence-factor", Messages.PRESENCE_LABEL, Messages.PRESENCE_HELP);
    private static final Parameter<Double> ESTIMATE =
            factor("estimate-factor", Messages.ESTIMATE_LABEL, Messages.ESTIMATE_HELP);
    private static final Parameter<Double> COMPRESSION = Parameter.of(
                    "dead-load-compression",
                    Messages.COMPRESSION_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.COMPRESSION_HELP.text())
            .optional()
            .onlyWhen(CheckInputs.CODE, CheckInputs.MBE)
            .inGroup(Groups.EVALUATION);
    static final List<Parameter<?>> PARAMETERS =
            List.of(LEVEL, RESISTANCE, OPENING, ALL_LANES, LANES, PRESENCE, ESTIMATE, COMPRESSION);

    /** For categories A to E′: the constant A in 1e8 ksi³, then RR for evaluation 1, evaluation 2 and the mean. */
    private static final double[][] FACTORS = {
        {250, 1.5, 2.2, 2.9},
        {120, 1.3, 1.7, 2},
        {61, 1.3, 1.6, 1.9},
        {44, 1.3, 1.7, 2.1},
        {22, 1.3, 1.7, 2},
        {11, 1.2, 1.4, 1.6},
        {3.9, 1.3, 1.6, 1.9}
    };
    /** The one row that a source confirms. */
    private static final double CONFIRMED = 11;

    private static final double FOOT = 0.3048;

    private RemainingLife() {}

    private static Parameter<Double> factor(String name, Messages label, Messages help) {
        return CheckInputs.factor(name, label, help, CheckInputs.MBE).inGroup(Groups.EVALUATION);
    }

    static Result of(Detail detail) {
        Bridge bridge = detail.bridge();
        if (bridge.age() == 0 || bridge.hasEarlierTraffic()) {
            throw CheckInputs.CODE.fault(Messages.EVALUATION_NEEDS_AGE.text());
        }
        Values values = detail.values();
        Overrides.warn(detail, RESISTANCE, LEVEL, LEVELS.indexOf(values.get(LEVEL)) > 0);
        Overrides.warn(detail, PRESENCE, LANES, values.get(LANES) > 1);
        Overrides.warn(detail, PRESENCE, ALL_LANES);
        Overrides.ofLength(detail, values.find(PRESENCE).isPresent());
        LaneChecks lanes = LaneChecks.of(detail, RemainingLife::inLane);
        return lanes.result(lanes.shortest().verdict(), REMAINING);
    }

    private static LaneChecks.Lane inLane(Detail detail, Trucks trucks) {
        Bridge bridge = detail.bridge();
        Values values = detail.values();
        double presence = values.find(PRESENCE).orElseGet(() -> presence(detail, trucks));
        double factor = presence * values.find(ESTIMATE).orElse(1.0) * Trucks.factorII(values);
        double largest = Trucks.factorI(values)
                * presence
                * Math.max(1, values.find(ESTIMATE).orElse(1.0))
                * trucks.range();
        double unlimited = largest / detail.curve().fatigueLimit();
        double resistance = resistance(detail, trucks.line());
        double available = resistance * trucks.line().cyclesAt(factor * trucks.range());
        double used = used(trucks, bridge, values);
        // Both stresses are nominal: a joint raises the dead load's as it does the truck's.
        double opening = 2.2 * factor * trucks.passage().highest();
        boolean shut = values.find(COMPRESSION)
                .filter(compression -> compression > opening)
                .isPresent();
        double left = shut || unlimited <= 1
                ? Double.POSITIVE_INFINITY
                : bridge.growth().years(Math.max(0, available - used) / trucks.perYear());
        double finite =
                Math.min(unlimited, Math.pow(used / available, 1 / trucks.line().slope()));
        double utilisation = shut ? Math.min(finite, opening / values.get(COMPRESSION)) : finite;

        Result.Builder result = new Result.Builder()
                .value(CheckInputs.UTILISATION, utilisation)
                .value(CheckInputs.RANGE, trucks.range())
                .value(Trucks.FATIGUE_I, unlimited)
                .step(new Step(
                        Messages.UNLIMITED_STEP.text(),
                        "γI Rp Δf / (ΔF)TH",
                        Numbers.fill(
                                "%s / %s ksi = %s",
                                largest / Trucks.KSI, detail.curve().fatigueLimit() / Trucks.KSI, unlimited),
                        source()))
                .step(new Step(
                        Messages.CYCLES_STEP.text(),
                        "Δfeff = Rp Rs γII Δf; Nav = RR A/Δfeff³; N1 = 365 n T [(1 − T0/T)/((T/T0)^(1/a) − 1) + 1]",
                        Numbers.fill(
                                "Δfeff = %s ksi, RR = %s, Nav = %s; a = %s, N1 = %s",
                                factor * trucks.range() / Trucks.KSI, resistance, available, bridge.age(), used),
                        source()))
                .step(new Step(
                        Messages.REMAINING_YEARS.text(),
                        "Y = ln[1 + R g/(1 + g)]/ln(1 + g); R = (Nav − N1)/(365 n T)",
                        Numbers.fill(
                                "R = %s, g = %s: Y = %s",
                                (available - used) / trucks.perYear(),
                                bridge.growth().rate(),
                                left),
                        source()));
        detail.draw(Optional.of(trucks.passage()), result);
        Messages why = shut ? Messages.KEPT_SHUT : Messages.BELOW_THE_LIMIT;
        String note = Double.isFinite(left) ? "" : why.text();
        return new LaneChecks.Lane(trucks, utilisation, left, note, verdict(left, shut, used / available), result);
    }

    private static String source() {
        return ModelInputs.source("MBE, 7.2");
    }

    private static String verdict(double left, boolean shut, double used) {
        if (Double.isFinite(left)) {
            return left > 0
                    ? Messages.YEARS_ARE_LEFT.text(Numbers.text(left, 3))
                    : Messages.LIFE_IS_USED_UP.text(Numbers.text(used, 3));
        }
        return Messages.LIFE_IS_UNLIMITED.text((shut ? Messages.KEPT_SHUT : Messages.BELOW_THE_LIMIT).text());
    }

    private static double presence(Detail detail, Trucks trucks) {
        double feet = detail.site().length(Beam::ownSpan) / FOOT;
        double perDay = detail.values()
                .find(ALL_LANES)
                .orElse(inFirstLane(trucks, detail.site())
                        * detail.site().shares().stream()
                                .mapToDouble(share -> share)
                                .sum());
        double lanes = detail.values().get(LANES);
        double presence = Math.max(1, 0.988 + 6.87e-5 * feet + 4.01e-6 * perDay + 0.0107 / lanes);
        detail.context()
                .step(new Step(
                        Messages.PRESENCE_LABEL.text(),
                        "Rp = max(1, 0.988 + 6.87e-5 L + 4.01e-6 ADTT + 0.0107/nL)",
                        Numbers.fill("L = %s ft, ADTT = %s, nL = %s: Rp = %s", feet, perDay, lanes, presence),
                        source()));
        return presence;
    }

    /** The trucks a day as they were stated, before a lane's share. */
    private static double inFirstLane(Trucks trucks, Site site) {
        return trucks.perDay() / site.shares().get(trucks.passage().crossing().lane());
    }

    private static double used(Trucks trucks, Bridge bridge, Values values) {
        double ratio = values.find(OPENING)
                .map(opening -> opening / inFirstLane(trucks, bridge.site()))
                .orElse(bridge.growth().before(bridge.age()));
        double years =
                Math.abs(ratio - 1) < 1e-9 ? bridge.age() : (1 - ratio) / Math.expm1(-Math.log(ratio) / bridge.age());
        return trucks.perYear() * (years + 1);
    }

    private static double resistance(Detail detail, SnLine.Piece line) {
        int level = LEVELS.indexOf(detail.values().get(LEVEL));
        if (detail.values().find(RESISTANCE).isPresent() || level == 0) {
            return detail.values().find(RESISTANCE).orElse(1.0);
        }
        double constant = line.cyclesAt(Trucks.KSI) / 1e8;
        double[] row = Arrays.stream(FACTORS)
                .filter(own -> line.slope() == 3 && Math.abs(constant / own[0] - 1) < 1e-6)
                .findFirst()
                .orElseThrow(() -> RESISTANCE.fault(Messages.RESISTANCE_IS_MISSING.text()));
        if (row[0] != CONFIRMED) {
            detail.context().warn(Messages.RESISTANCE_IS_UNCHECKED.fill(row[level]));
        }
        return row[level];
    }
}
