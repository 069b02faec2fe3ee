package org.beachmark.fracture.internal.contributions;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.Bindings;
import org.beachmark.core.internal.fits.Fit;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.estimates.Estimate;
import org.beachmark.fracture.internal.inverse.EquivalentCrack;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.LifeChecks;
import org.beachmark.fracture.internal.lefm.LifeQuantities;
import org.beachmark.fracture.internal.lefm.Stresses;
import org.beachmark.fracture.internal.welds.JointCrack;

/** The initial and final crack sizes of an analysis: given, or found from tests. */
final class CrackSizes {
    private static final NumberType LENGTH = NumberType.positive(Dimension.LENGTH);
    private static final Parameter<String> SOURCE = Parameter.of(
                    "a0-source",
                    Messages.A0_SOURCE_LABEL.text(),
                    ChoiceType.of("size", "test", "sn-line", "curve"),
                    Messages.A0_SOURCE_HELP.text())
            .withDefault("size")
            .onlyWhen(Estimate.CHOICE, "none")
            .withOptionLabels(
                    Messages.OPTION_A0_FROM_SIZE.text(),
                    Messages.OPTION_A0_FROM_TEST.text(),
                    Messages.OPTION_A0_FROM_SN_LINE.text(),
                    Messages.OPTION_A0_FROM_CURVE.text())
            .inGroup(Groups.EQUIVALENT_CRACK);
    private static final Parameter<Double> INITIAL = Parameter.of(
                    "a0", Messages.A0_LABEL.text(), LENGTH, Messages.A0_HELP.text())
            .withSymbol("a0")
            .onlyWhen(SOURCE, "size")
            .onlyWhen(Estimate.CHOICE, "none");
    private static final Parameter<Double> TEST_RANGE = Parameter.of(
                    "test-range",
                    Messages.TEST_RANGE_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.TEST_RANGE_HELP.text())
            .onlyWhen(SOURCE, "test")
            .onlyWhen(Estimate.CHOICE, "none")
            .inGroup(Groups.EQUIVALENT_CRACK);
    private static final Parameter<Double> TEST_CYCLES = Parameter.of(
                    "test-cycles",
                    Messages.TEST_CYCLES_LABEL.text(),
                    NumberType.of(Dimension.CYCLES).atLeast(1),
                    Messages.TEST_CYCLES_HELP.text())
            .onlyWhen(SOURCE, "test")
            .onlyWhen(Estimate.CHOICE, "none")
            .inGroup(Groups.EQUIVALENT_CRACK);
    private static final Parameter<Double> STRENGTH = Parameter.of(
                    "sn-strength",
                    Messages.SN_STRENGTH_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.SN_STRENGTH_HELP.text())
            .withSymbol("ΔσC")
            .onlyWhen(SOURCE, "sn-line")
            .onlyWhen(Estimate.CHOICE, "none")
            .inGroup(Groups.EQUIVALENT_CRACK);
    private static final Parameter<Double> SLOPE = Parameter.of(
                    "sn-slope",
                    Messages.SN_SLOPE_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(1).atMost(20),
                    Messages.SN_SLOPE_HELP.text())
            .withSymbol("k")
            .withDefault("3")
            .onlyWhen(SOURCE, "sn-line")
            .onlyWhen(Estimate.CHOICE, "none")
            .inGroup(Groups.EQUIVALENT_CRACK);
    private static final Parameter<String> UNTIL = Parameter.of(
                    "until",
                    Messages.UNTIL_LABEL.text(),
                    ChoiceType.of("af", "end", "breakthrough"),
                    Messages.UNTIL_HELP.text())
            .withDefault("af")
            .withOptionLabels(
                    Messages.OPTION_UNTIL_AF.text(),
                    Messages.OPTION_UNTIL_END.text(),
                    Messages.OPTION_UNTIL_BREAKTHROUGH.text())
            .inGroup(Groups.END_OF_LIFE);
    private static final Parameter<Double> FINAL = Parameter.of(
                    "af", Messages.AF_LABEL.text(), LENGTH, Messages.AF_HELP.text())
            .withSymbol("af")
            .optional()
            .onlyWhen(UNTIL, "af");
    private static final Parameter<Double> TEST_RATIO = Parameter.of(
                    "test-ratio",
                    Messages.TEST_RATIO_LABEL.text(),
                    LifeQuantities.RATIOS,
                    Messages.TEST_RATIO_HELP.text())
            .withDefault("0.5")
            .onlyWhen(SOURCE, "test", "sn-line", "curve")
            .onlyWhen(Estimate.CHOICE, "none")
            .inGroup(Groups.EQUIVALENT_CRACK);

    static final List<Parameter<?>> PARAMETERS =
            List.of(SOURCE, INITIAL, TEST_RANGE, TEST_CYCLES, STRENGTH, SLOPE, TEST_RATIO, UNTIL, FINAL);

    static final Bindings BINDINGS =
            Bindings.NONE.with(LifeQuantities.INITIAL, INITIAL).with(LifeQuantities.FINAL, FINAL);

    private static final Fit FIT = new Fit(
            Messages.THE_INITIAL_CRACK.text(),
            List.of(Role.CURVE),
            List.of(TEST_RANGE, TEST_CYCLES, STRENGTH, SLOPE, TEST_RATIO));

    private static final double TOLERATED_MISFIT = 1.25;

    private CrackSizes() {}

    /** The crack from a0 to af, checked against the geometry. A section that breaks needs no af. */
    static GrowthProblem.Crack crack(GeometryFactor geometry, double factor, boolean breaks, AnalysisContext context) {
        Values values = context.values();
        double to = finalSize(geometry, breaks, values);
        if (values.get(SOURCE).equals("size")) {
            return LifeChecks.crack(geometry, factor, values.get(INITIAL), to, context::warn);
        }
        if (breaks && values.find(FINAL).isEmpty()) {
            context.warn(Messages.TESTS_END_WITH_GEOMETRY.text(Dimension.LENGTH.text(to)));
        }
        double from = FIT.value(context, tested -> equivalent(breaks, geometry, tested));
        return LifeChecks.crack(geometry, factor, from, to, context::warn);
    }

    /** The same from an estimate's a0. */
    static GrowthProblem.Crack crack(
            Estimate estimate, GeometryFactor geometry, double factor, AnalysisContext context) {
        double from = estimate.initialSize(geometry);
        double to = finalSize(geometry, true, context.values());
        if (from >= to) {
            throw FINAL.fault(
                    Messages.MUST_EXCEED_ESTIMATED_CRACK.text(Dimension.LENGTH.text(from), Dimension.LENGTH.text(to)));
        }
        return LifeChecks.crack(geometry, factor, from, to, context::warn);
    }

    private static double finalSize(GeometryFactor geometry, boolean breaks, Values values) {
        // Tests end at a size, so a crack that is fitted to them needs one.
        boolean open = breaks && values.find(SOURCE).orElse("size").equals("size");
        if (values.get(UNTIL).equals("af") && values.find(FINAL).isEmpty() && !open) {
            throw FINAL.fault(
                    (breaks ? Messages.AF_IS_MISSING_FOR_TESTS : Messages.AF_IS_MISSING).text(LENGTH.allowed()));
        }
        double end = geometry.front()
                .filter(front -> values.get(UNTIL).equals("breakthrough"))
                .map(CrackFront::largestDepth)
                .orElse(LifeChecks.largestSize(geometry));
        double to = values.find(FINAL).orElse(end);
        if (!Double.isFinite(to) && open) {
            return GrowthProblem.Crack.ENDLESS;
        }
        if (!Double.isFinite(to)) {
            throw UNTIL.fault(Messages.MUST_BE_AF_SINCE_THIS_GEOMETRY.text());
        }
        return LifeChecks.finalSize(geometry, to);
    }

    /** The range at N of the S-N line or of the design curve. */
    private static DoubleUnaryOperator line(AnalysisContext context) {
        Values values = context.values();
        if (values.get(SOURCE).equals("sn-line")) {
            return n -> values.get(STRENGTH) * Math.pow(2e6 / n, 1 / values.get(SLOPE));
        }
        DesignCurve curve =
                context.find(Role.CURVE).orElseThrow(() -> SOURCE.fault(Messages.JOINT_HAS_NO_DESIGN_CURVE.text()));
        if (curve.fromStandard()
                && !context.find(Role.JOINT_TYPE)
                        .map(JointStress::suitsStandardCurves)
                        .orElse(true)) {
            throw SOURCE.fault(Messages.STANDARD_CURVE_IS_NOT_MEANT.text());
        }
        context.warn(Messages.INITIAL_CRACK_IS_FITTED.text());
        return curve.line()::rangeAt;
    }

    /** A crack that matches a line at short lives can still rest under ranges at which that line gives a life. */
    private static void checkLimit(GrowthProblem fitted, AnalysisContext context) {
        double limit = fitted.fatigueLimit(fitted.history());
        if (context.values().get(SOURCE).equals("curve")) {
            double own = context.find(Role.CURVE).orElseThrow().fatigueLimit();
            if (limit > own) {
                context.warn(Messages.FITTED_LIMIT_IS_ABOVE_CURVE.text(
                        Dimension.STRESS.text(limit), Dimension.STRESS.text(own)));
            }
            return;
        }
        JointStress joint = context.find(Role.JOINT_TYPE).orElse(nominal -> nominal);
        if (limit >= joint.governing(context.part(Role.LOADING).spectrum().maxRange())) {
            context.warn(Messages.FITTED_LIMIT_IS_ABOVE_LOADING.text(Dimension.STRESS.text(limit)));
        }
    }

    /** a0 in mm, from the straight joint of a context. {@code inService} is the crack that meets the loading. */
    private static double equivalent(boolean breaks, GeometryFactor inService, AnalysisContext context) {
        Values values = context.values();
        GeometryFactor straight = JointCrack.straight(context);
        GrowthCurve law = context.part(Role.GROWTH_LAW);
        double to = finalSize(straight, breaks, values);
        boolean line = !values.get(SOURCE).equals("test");
        List<EquivalentCrack.TestPoint> points = line
                ? Arrays.stream(Numbers.logGrid(1e5, 2e6, 7))
                        .mapToObj(
                                n -> new EquivalentCrack.TestPoint(line(context).applyAsDouble(n), n))
                        .toList()
                : List.of(new EquivalentCrack.TestPoint(values.get(TEST_RANGE), values.get(TEST_CYCLES)));

        GrowthProblem test = GrowthProblem.of(
                GrowthProblem.Crack.of(straight, 1, to, to),
                law,
                Stresses.constant(1, values.get(TEST_RATIO)),
                context);
        EquivalentCrack crack;
        try {
            crack = EquivalentCrack.of(points, test);
        } catch (InputException e) {
            Parameter<?> source =
                    switch (values.get(SOURCE)) {
                        case "curve" -> SOURCE;
                        case "test" -> TEST_RANGE;
                        default -> STRENGTH;
                    };
            throw source.fault(e.getMessage());
        }
        if (line && !context.isSample()) {
            // A curve's limit is the straight joint's; the loading meets the joint as it is.
            GeometryFactor compared = values.get(SOURCE).equals("curve") ? straight : inService;
            checkLimit(
                    GrowthProblem.of(
                            GrowthProblem.Crack.of(
                                    compared, 1, crack.size(), Math.min(to, LifeChecks.largestSize(compared))),
                            law,
                            test.stresses(),
                            context),
                    context);
        }
        if (crack.worstFactor() > TOLERATED_MISFIT) {
            context.warn(Messages.SLOPES_OF_S_N_LINE_AND_OF_GROWTH.text(Numbers.text(crack.worstFactor(), 3)));
        }
        context.step(new Step(
                Messages.EQUIVALENT_INITIAL_STEP.text(),
                line
                        ? Messages.EQUIVALENT_INITIAL_FORMULA.text()
                        : Messages.CRACK_SIZES_EQUIVALENT_INITIAL_FORMULA.text(),
                points.stream()
                                .map(p -> Messages.AT.text(
                                        Dimension.CYCLES.text(p.cycles()), Dimension.STRESS.text(p.range())))
                                .collect(Collectors.joining(", "))
                        + ": a0 = " + Dimension.LENGTH.text(crack.size()),
                Messages.EQUIVALENT_INITIAL_SOURCE.text()));
        return crack.size();
    }
}
