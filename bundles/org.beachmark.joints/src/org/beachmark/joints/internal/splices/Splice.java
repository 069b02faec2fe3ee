package org.beachmark.joints.internal.splices;

import java.util.OptionalDouble;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;

/**
 * One side of a double-shear splice with high-strength bolts, and the stress at the edge of a first-row hole
 * (Mitsugi and Yamada). The load pulsates from near zero.
 *
 * @param bolts n, on one side of the splice
 * @param firstRow n', the bolts in the first row
 * @param friction α μ: the slip coefficient, reduced
 */
public record Splice(
        double pretension,
        double friction,
        int bolts,
        int firstRow,
        double thickness,
        double diameter,
        double hole,
        double width)
        implements JointStress {
    public static final Output NET = new Output("netStress", Messages.NET_SECTION_STRESS.text(), "MPa");
    public static final Output GROSS = new Output("grossStress", Messages.GROSS_SECTION_STRESS.text(), "MPa");
    public static final Output FRICTION = new Output("frictionForce", Messages.CARRIED_BY_FRICTION_PF.text(), "kN");
    public static final Output BEARING = new Output("bearingForce", Messages.CARRIED_BY_BEARING_PB.text(), "kN");
    public static final Output FIRST_FRICTION =
            new Output("firstRowFriction", Messages.BY_FRICTION_BEFORE_FIRST_ROW_PF1.text(), "kN");
    public static final Output FIRST_BEARING =
            new Output("firstRowBearing", Messages.BY_BEARING_AT_FIRST_ROW_PB1.text(), "kN");
    public static final Output REMAINING = new Output("remainingForce", Messages.LEFT_IN_PLATE_PR1.text(), "kN");
    public static final Output SLIP_LOAD = new Output("slipLoad", Messages.SLIP_LOAD.text(), "kN");

    /** The stress concentration of a hole in a plate in tension. The paper's factor on bearing stress is 1. */
    private static final double KT = 3;

    private static final String SOURCE = Messages.MITSUGI_AND_YAMADA.text();

    /** The three flows of a load at the first row, and the two stresses that they cause at the hole. */
    record Flows(
            double friction,
            double bearing,
            double firstFriction,
            double firstBearing,
            double remaining,
            double bearingStress,
            double plateStress) {}

    /** Two faces slip for each bolt. */
    public double slipLoad() {
        return friction * pretension * 2 * bolts;
    }

    public double netArea() {
        return (width - firstRow * hole) * thickness;
    }

    public double grossArea() {
        return width * thickness;
    }

    /** The bolts in the direction of the load, if later rows are as full as the first. */
    int rows() {
        return (bolts + firstRow - 1) / firstRow;
    }

    Flows flows(double load) {
        double byFriction = Math.min(load, slipLoad());
        double byBearing = load - byFriction;
        double firstFriction = 0.5 * byFriction * firstRow / bolts;
        double firstBearing = byBearing * firstRow / bolts;
        double remaining = load - firstFriction - firstBearing;
        return new Flows(
                byFriction,
                byBearing,
                firstFriction,
                firstBearing,
                remaining,
                1000 * byBearing / (bolts * thickness * diameter),
                KT * 1000 * remaining / netArea());
    }

    @Override
    public double governing(double grossRange) {
        Flows flows = flows(grossRange * grossArea() / 1000);
        return flows.bearingStress() + flows.plateStress();
    }

    @Override
    public boolean isProportional() {
        return false;
    }

    @Override
    public boolean suitsStandardCurves() {
        return false;
    }

    @Override
    public OptionalDouble area() {
        return OptionalDouble.of(grossArea());
    }

    @Override
    public void describe(double grossRange, Result.Builder result) {
        double load = grossRange * grossArea() / 1000;
        Flows flows = flows(load);
        result.value(NET, 1000 * load / netArea())
                .value(GROSS, grossRange)
                .value(SLIP_LOAD, slipLoad(), load > slipLoad() ? Messages.JOINT_SLIPS_INTO_BEARING.text() : "")
                .value(FRICTION, flows.friction())
                .value(BEARING, flows.bearing())
                .value(FIRST_FRICTION, flows.firstFriction())
                .value(FIRST_BEARING, flows.firstBearing())
                .value(REMAINING, flows.remaining());
        result.step(new Step(
                Messages.FRICTION_AND_BEARING_STEP.text(),
                "PF = min(PP, α μ N · 2n), PB = PP − PF",
                Numbers.fill(
                        "PF = min(%s, %s × %s × 2 × %s) = %s kN, PB = %s kN",
                        load, friction, pretension, bolts, flows.friction(), flows.bearing()),
                SOURCE));
        result.step(new Step(
                Messages.FLOWS_AT_FIRST_ROW_STEP.text(),
                "PF1 = 0.5 PF n'/n, PB1 = PB n'/n, PR1 = PP − PF1 − PB1",
                Numbers.fill(
                        "n'/n = %s/%s: PF1 = %s kN, PB1 = %s kN, PR1 = %s kN",
                        firstRow, bolts, flows.firstFriction(), flows.firstBearing(), flows.remaining()),
                SOURCE));
        result.step(new Step(
                Messages.NET_AREA_STEP.text(),
                "An = (W − n' d) t",
                Numbers.fill("An = (%s − %s × %s) × %s = %s mm²", width, firstRow, hole, thickness, netArea()),
                SOURCE));
        result.step(new Step(
                Messages.EQUIVALENT_STRESS_STEP.text(),
                "σA = PB/(n t D) + 3 PR1/An",
                Numbers.fill(
                        "σA = %s N/(%s × %s × %s mm²) + 3 × %s N/%s mm² = %s + %s = %s MPa",
                        1000 * flows.bearing(),
                        bolts,
                        thickness,
                        diameter,
                        1000 * flows.remaining(),
                        netArea(),
                        flows.bearingStress(),
                        flows.plateStress(),
                        governing(grossRange)),
                SOURCE));
        result.sketch(SpliceSketch.of(this, load));
    }
}
