package org.beachmark.traffic.internal.checks;

import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;

/** Fatigue I and II of AASHTO LRFD. A detail needs to pass only one, so the lower ratio governs. */
final class AashtoCheck {
    static final Output FATIGUE_II = new Output("fatigueII", Messages.FATIGUE_II.text(), "");

    private AashtoCheck() {}

    static Result of(Detail detail) {
        detail.checkIsNew();
        Overrides.ofLength(detail, true);
        LaneChecks lanes = LaneChecks.of(detail, AashtoCheck::inLane);
        return lanes.result(lanes.highest().verdict(), CheckInputs.YEARS);
    }

    private static LaneChecks.Lane inLane(Detail detail, Trucks trucks) {
        double years = CheckInputs.years(detail.values(), 75);
        double first = Trucks.factorI(detail.values());
        double second = Trucks.factorII(detail.values());
        double threshold = detail.curve().fatigueLimit();
        double cycles = years * trucks.perYear();
        double resistance = trucks.line().rangeAt(cycles);
        double unlimited = first * trucks.range() / threshold;
        double finite = second * trucks.range() / resistance;
        double utilisation = Math.min(unlimited, finite);

        Result.Builder result = new Result.Builder()
                .value(CheckInputs.UTILISATION, utilisation)
                .value(CheckInputs.RANGE, trucks.range())
                .value(Trucks.FATIGUE_I, unlimited)
                .value(FATIGUE_II, finite)
                .step(new Step(
                        "Fatigue I",
                        "γ Δf / (ΔF)TH",
                        Numbers.fill(
                                "%s × %s / %s ksi = %s",
                                first, trucks.range() / Trucks.KSI, threshold / Trucks.KSI, unlimited),
                        Trucks.source()))
                .step(new Step(
                        "Fatigue II",
                        "γ Δf / (A/N)^(1/m); N = 365 t n ADTTsl",
                        Numbers.fill(
                                "t = %s, N = %s; %s × %s / %s ksi = %s",
                                years, cycles, second, trucks.range() / Trucks.KSI, resistance / Trucks.KSI, finite),
                        Trucks.source()));
        detail.draw(Optional.of(trucks.passage()), result);
        String verdict =
                CheckInputs.verdict(unlimited <= finite ? Messages.BY_FATIGUE_I : Messages.BY_FATIGUE_II, utilisation);
        double life = unlimited <= 1
                ? Double.POSITIVE_INFINITY
                : trucks.line().cyclesAt(second * trucks.range()) / trucks.perYear();
        String note = Double.isFinite(life) ? "" : Messages.BELOW_THE_LIMIT.text();
        return new LaneChecks.Lane(trucks, utilisation, life, note, verdict, result);
    }
}
