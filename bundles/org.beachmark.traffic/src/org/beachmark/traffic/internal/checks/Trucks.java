package org.beachmark.traffic.internal.checks;

import java.util.List;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.traffic.internal.models.AashtoTruck;
import org.beachmark.traffic.internal.models.ModelInputs;

/**
 * One AASHTO fatigue truck in one lane, as the design check and the evaluation both take it.
 *
 * @param range Δf in MPa, with impact and the distribution factor, through the joint
 * @param perDay ADTT in that lane
 * @param cycles n, for each truck
 * @param line the curve, N = A/Δf^m
 */
record Trucks(Detail.Passage passage, double range, double perDay, double cycles, SnLine.Piece line) {
    static final double DAYS = 365;
    static final double KSI = Dimension.STRESS.parse("1 ksi");
    static final Output FATIGUE_I = new Output("fatigueI", Messages.FATIGUE_I.text(), "");

    static final Parameter<Double> ADTT =
            CheckInputs.factor("adtt", Messages.ADTT_LABEL, Messages.ADTT_HELP, CheckInputs.AASHTO, CheckInputs.MBE);
    private static final Parameter<Double> DISTRIBUTION = CheckInputs.factor(
            "distribution-factor",
            Messages.DISTRIBUTION_LABEL,
            Messages.DISTRIBUTION_HELP,
            CheckInputs.AASHTO,
            CheckInputs.MBE);
    private static final Parameter<Double> CYCLES = CheckInputs.factor(
                    "cycles-per-truck",
                    Messages.CYCLES_LABEL,
                    Messages.CYCLES_HELP,
                    CheckInputs.AASHTO,
                    CheckInputs.MBE)
            .inGroup(Groups.FACTORS);
    static final Parameter<Double> FACTOR_I = CheckInputs.factor(
                    "fatigue-I-factor",
                    Messages.FACTOR_I_LABEL,
                    Messages.FACTOR_I_HELP,
                    CheckInputs.AASHTO,
                    CheckInputs.MBE)
            .inGroup(Groups.FACTORS);
    static final Parameter<Double> FACTOR_II = CheckInputs.factor(
                    "fatigue-II-factor",
                    Messages.FACTOR_II_LABEL,
                    Messages.FACTOR_II_HELP,
                    CheckInputs.AASHTO,
                    CheckInputs.MBE)
            .inGroup(Groups.FACTORS);
    static final List<Parameter<?>> PARAMETERS = List.of(ADTT, DISTRIBUTION, CYCLES, FACTOR_I, FACTOR_II);

    static Trucks of(Detail detail, int lane) {
        if (!(detail.bridge().traffic() instanceof AashtoTruck.Load truck)) {
            throw CheckInputs.CODE.fault(Messages.NEEDS_FATIGUE_TRUCK.text());
        }
        SnLine line = detail.curve().line();
        if (line.pieces().size() != 1 || line.last().end() > 0 || detail.curve().fatigueLimit() == 0) {
            throw CheckInputs.CODE.fault(
                    Messages.NEEDS_AASHTO_CURVE.text(detail.curve().name()));
        }
        Values values = detail.values();
        if (values.find(ADTT).isPresent() == truck.perYear().isPresent()) {
            throw ADTT.fault(Messages.GIVE_ADTT.text());
        }
        double distribution = values.find(DISTRIBUTION).orElse(1.0);
        if (distribution != 1 && detail.site().isMeasured()) {
            throw DISTRIBUTION.fault(Messages.GAUGE_HOLDS_DISTRIBUTION.text());
        }
        Detail.Passage passage = detail.passage(lane, AashtoTruck.TRUCK.scaled(truck.impact() * distribution));
        double range = detail.joint().governing(passage.range());

        double perDay = values.find(ADTT).orElseGet(() -> truck.perYear().orElseThrow() / DAYS)
                * detail.site().shares().get(lane);
        double cycles = values.find(CYCLES).orElseGet(() -> usualCycles(detail));
        detail.context()
                .step(new Step(
                        Messages.TRUCK_STEP.text(),
                        Messages.TRUCK_FORMULA.text(),
                        Messages.TRUCK_NUMBERS.fill(
                                truck.impact(), distribution, lane + 1, range, range / KSI, cycles, perDay),
                        source()));
        return new Trucks(passage, range, perDay, cycles, line.last());
    }

    private static double usualCycles(Detail detail) {
        if (detail.site().beam().isEmpty()) {
            detail.context().warn(Messages.CYCLES_ARE_ASSUMED.text());
        }
        return detail.site()
                        .beam()
                        .filter(beam -> beam.innerSupportWithin(0.1).isPresent())
                        .isPresent()
                ? 1.5
                : 1;
    }

    static String source() {
        return ModelInputs.source("AASHTO LRFD, 6.6.1.2");
    }

    static double factorI(Values values) {
        return values.find(FACTOR_I).orElse(1.75);
    }

    static double factorII(Values values) {
        return values.find(FACTOR_II).orElse(AashtoTruck.FATIGUE_II);
    }

    /** The cycles of a year at that many trucks a day. */
    double perYear() {
        return DAYS * cycles * perDay;
    }
}
