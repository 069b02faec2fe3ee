package org.beachmark.fracture.internal.contributions;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.Bindings;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.EquivalentCrack;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.LifeChecks;
import org.beachmark.fracture.internal.lefm.LifeQuantities;
import org.beachmark.fracture.internal.lefm.Stresses;

/** The initial and final crack sizes of an analysis: given, or found from tests. */
final class CrackSizes {
    private static final NumberType LENGTH = NumberType.positive(Dimension.LENGTH);
    private static final Parameter<String> SOURCE = Parameter.of(
                    "a0-source",
                    "Initial crack from",
                    ChoiceType.of("size", "test", "sn-line", "curve"),
                    "A known size, or the equivalent crack that gives the life of one test, of an S-N line or"
                            + " of the joint's design curve.")
            .withDefault("size");
    private static final Parameter<Double> INITIAL = Parameter.of(
                    "a0", "Initial crack size", LENGTH, "Radius, depth or half length, as the geometry defines a.")
            .withSymbol("a0")
            .onlyWhen(SOURCE, "size");
    private static final Parameter<Double> TEST_RANGE = Parameter.of(
                    "test-range",
                    "Range of the test",
                    NumberType.positive(Dimension.STRESS),
                    "Its constant stress range.")
            .onlyWhen(SOURCE, "test");
    private static final Parameter<Double> TEST_CYCLES = Parameter.of(
                    "test-cycles",
                    "Life in the test",
                    NumberType.of(Dimension.CYCLES).atLeast(1),
                    "Its cycles to failure.")
            .onlyWhen(SOURCE, "test");
    private static final Parameter<Double> STRENGTH = Parameter.of(
                    "sn-strength",
                    "Strength of the S-N line",
                    NumberType.positive(Dimension.STRESS),
                    "The line's stress range at 2e6 cycles.")
            .withSymbol("ΔσC")
            .onlyWhen(SOURCE, "sn-line");
    private static final Parameter<Double> SLOPE = Parameter.of(
                    "sn-slope",
                    "Slope of the S-N line",
                    NumberType.of(Dimension.NONE).atLeast(1).atMost(20),
                    "k in N = 2e6 (ΔσC/Δσ)^k. The line is matched from 1e5 to 2e6 cycles.")
            .withSymbol("k")
            .withDefault("3")
            .onlyWhen(SOURCE, "sn-line");
    private static final Parameter<String> UNTIL = Parameter.of(
                    "until",
                    "Grows until",
                    ChoiceType.of("af", "end"),
                    "A final size, or the end of the geometry. Fracture or yield may come first.")
            .withDefault("af");
    private static final Parameter<Double> FINAL = Parameter.of(
                    "af",
                    "Final crack size",
                    LENGTH,
                    "The size that ends the life, such as the flange's thickness. Beyond the thickness of a"
                            + " crack with a depth, the size of the through crack.")
            .withSymbol("af")
            .onlyWhen(UNTIL, "af");
    private static final Parameter<Double> TEST_RATIO = Parameter.of(
                    "test-ratio",
                    "Stress ratio of the tests",
                    LifeQuantities.RATIOS,
                    "For a growth law that depends on R. The curves for welds hold for a high one.")
            .withDefault("0.5")
            .onlyWhen(SOURCE, "test", "sn-line", "curve");

    static final List<Parameter<?>> PARAMETERS =
            List.of(SOURCE, INITIAL, TEST_RANGE, TEST_CYCLES, STRENGTH, SLOPE, TEST_RATIO, UNTIL, FINAL);

    static final Bindings BINDINGS =
            Bindings.NONE.with(LifeQuantities.INITIAL, INITIAL).with(LifeQuantities.FINAL, FINAL);

    private static final double TOLERATED_MISFIT = 1.25;

    private CrackSizes() {}

    /** The crack from a0 to af, checked against the geometry. */
    static GrowthProblem.Crack crack(GeometryFactor geometry, double factor, GrowthCurve law, AnalysisContext context) {
        Values values = context.values();
        double to = finalSize(geometry, values);
        double from = values.get(SOURCE).equals("size") ? values.get(INITIAL) : equivalent(geometry, law, to, context);
        return LifeChecks.crack(geometry, factor, from, to, context::warn);
    }

    private static double finalSize(GeometryFactor geometry, Values values) {
        double to = values.find(FINAL).orElse(LifeChecks.largestSize(geometry));
        if (!Double.isFinite(to)) {
            throw UNTIL.fault("must be af, since this geometry has no end; give a final size");
        }
        return LifeChecks.finalSize(geometry, to);
    }

    /** The range at N of the S-N line or of the design curve. */
    private static DoubleUnaryOperator line(AnalysisContext context) {
        Values values = context.values();
        if (values.get(SOURCE).equals("sn-line")) {
            return n -> values.get(STRENGTH) * Math.pow(2e6 / n, 1 / values.get(SLOPE));
        }
        DesignCurve curve = context.find(Role.CURVE)
                .orElseThrow(() -> SOURCE.fault(
                        "the joint has no design curve, and its type proposes none for these dimensions; select one"));
        if (curve.fromStandard()
                && !context.find(Role.JOINT_TYPE)
                        .map(JointStress::suitsStandardCurves)
                        .orElse(true)) {
            throw SOURCE.fault("a standard's curve is not meant for this joint type's stress; select a custom curve on"
                    + " that stress");
        }
        context.warn("The initial crack is fitted to a design curve, and so holds that curve's margin. Keep the same"
                + " growth law and final size wherever it is used.");
        return curve.line()::rangeAt;
    }

    private static double equivalent(GeometryFactor geometry, GrowthCurve law, double to, AnalysisContext context) {
        Values values = context.values();
        boolean line = !values.get(SOURCE).equals("test");
        List<EquivalentCrack.TestPoint> points = line
                ? Arrays.stream(Numbers.logGrid(1e5, 2e6, 7))
                        .mapToObj(
                                n -> new EquivalentCrack.TestPoint(line(context).applyAsDouble(n), n))
                        .toList()
                : List.of(new EquivalentCrack.TestPoint(values.get(TEST_RANGE), values.get(TEST_CYCLES)));
        EquivalentCrack crack;
        try {
            crack = EquivalentCrack.of(
                    points,
                    GrowthProblem.of(
                            GrowthProblem.Crack.of(geometry, 1, to, to),
                            law,
                            Stresses.constant(1, values.get(TEST_RATIO)),
                            context));
        } catch (InputException e) {
            Parameter<?> source =
                    switch (values.get(SOURCE)) {
                        case "curve" -> SOURCE;
                        case "test" -> TEST_RANGE;
                        default -> STRENGTH;
                    };
            throw source.fault(e.getMessage());
        }
        if (crack.worstFactor() > TOLERATED_MISFIT) {
            context.warn(
                    "The slopes of the S-N line and of the growth law differ, so no initial crack matches the whole"
                            + " line: between 1e5 and 2e6 cycles the lives are off by a factor of up to "
                            + Numbers.text(crack.worstFactor(), 3) + ".");
        }
        context.step(new Step(
                "Equivalent initial crack",
                line ? "a0 such that ln(N computed / N of the line) is 0 on average" : "a0 such that N = N of the test",
                points.stream()
                                .map(p -> Dimension.CYCLES.text(p.cycles()) + " at " + Dimension.STRESS.text(p.range()))
                                .collect(Collectors.joining(", "))
                        + ": a0 = " + Dimension.LENGTH.text(crack.size()),
                "Yamada"));
        return crack.size();
    }
}
