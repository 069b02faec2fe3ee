package org.beachmark.fracture.internal.contributions;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.RetardationModel;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Bindings;
import org.beachmark.core.internal.Service;
import org.beachmark.core.internal.fits.Fit;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.estimates.Estimate;
import org.beachmark.fracture.internal.flaws.DiagramEnding;
import org.beachmark.fracture.internal.lefm.FailureCriterion;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.LifeChecks;
import org.beachmark.fracture.internal.lefm.LifeQuantities;
import org.beachmark.fracture.internal.lefm.Stresses;
import org.beachmark.fracture.internal.welds.JointCrack;

/** From the inputs of a life to the problem that is solved. */
final class LifeInputs {
    private static final Parameter<Double> STRESS_FACTOR = Parameter.of(
                    "stress-factor",
                    Messages.STRESS_FACTOR_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.STRESS_FACTOR_HELP.text())
            .withDefault("1")
            .inGroup(Groups.FACTORS);
    private static final Parameter<Double> K_FACTOR = Parameter.of(
                    "K-factor",
                    Messages.K_FACTOR_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.K_FACTOR_HELP.text())
            .withDefault("1")
            .inGroup(Groups.FACTORS);
    private static final Parameter<String> GROWTH = Parameter.of(
                    "growth",
                    Messages.GROWTH_LABEL.text(),
                    ChoiceType.of("auto", "spectrum", "cycle-by-cycle"),
                    Messages.GROWTH_HELP.text())
            .withDefault("auto")
            .withOptionLabels(
                    Messages.OPTION_GROWTH_AUTO.text(),
                    Messages.OPTION_GROWTH_SPECTRUM.text(),
                    Messages.OPTION_GROWTH_IN_ORDER.text())
            .inGroup(Groups.SOLUTION);
    private static final Parameter<Double> RATIO = Parameter.of(
                    "stress-ratio",
                    Messages.STRESS_RATIO_LABEL.text(),
                    LifeQuantities.RATIOS,
                    Messages.STRESS_RATIO_HELP.text())
            .withSymbol("R")
            .optional()
            .inGroup(Groups.MEAN_STRESS);
    private static final Parameter<Double> STATIC = Parameter.of(
                    "mean-stress",
                    Messages.MEAN_STRESS_LABEL.text(),
                    NumberType.of(Dimension.STRESS),
                    Messages.MEAN_STRESS_HELP.text())
            .withSymbol("σm")
            .optional()
            .inGroup(Groups.MEAN_STRESS);
    private static final Parameter<Double> RESIDUAL = Parameter.of(
                    "residual-stress",
                    Messages.RESIDUAL_STRESS_LABEL.text(),
                    NumberType.of(Dimension.STRESS),
                    Messages.RESIDUAL_STRESS_HELP.text())
            .withSymbol("σr")
            .optional()
            .inGroup(Groups.MEAN_STRESS);
    private static final Parameter<Double> TOUGHNESS = Parameter.of(
                    "toughness",
                    Messages.TOUGHNESS_LABEL.text(),
                    LifeQuantities.TOUGHNESSES,
                    Messages.TOUGHNESS_HELP.text())
            .withSymbol("Kmat")
            .optional()
            .inGroup(Groups.END_OF_LIFE);
    private static final Parameter<Double> NET_YIELD = Parameter.of(
                    "net-yield",
                    Messages.NET_YIELD_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.NET_YIELD_HELP.text())
            .withSymbol("σy")
            .optional()
            .inGroup(Groups.END_OF_LIFE);

    static final List<Parameter<?>> PARAMETERS =
            List.of(STRESS_FACTOR, K_FACTOR, GROWTH, RATIO, STATIC, RESIDUAL, TOUGHNESS, NET_YIELD);

    static final Bindings BINDINGS = CrackSizes.BINDINGS
            .with(LifeQuantities.RATIO, RATIO)
            .with(LifeQuantities.STATIC, STATIC)
            .with(LifeQuantities.NET_YIELD, NET_YIELD);

    private static final Fit CALIBRATION = new Fit(Messages.THE_FACTOR_ON_C.text(), List.of(Role.TESTS), List.of());

    private LifeInputs() {}

    static GrowthProblem problem(AnalysisContext context) {
        return ways(context).get(0);
    }

    /** The problem for each direction in which traffic may drive, that with the shortest life first. */
    static List<GrowthProblem> ways(AnalysisContext context) {
        Values values = context.values();
        Stresses.Level level = level(values);
        Optional<Estimate> estimate = Estimate.of(context);
        JointCrack site = JointCrack.of(context);
        Optional<GrowthProblem.Crack> estimated =
                estimate.map(own -> CrackSizes.crack(own, site.geometry(), values.get(K_FACTOR), context));
        GrowthCurve law = estimate.map(own -> own.law(
                        estimated.orElseThrow(), level, () -> CALIBRATION.value(context, LifeInputs::calibration)))
                .orElseGet(() -> context.part(Role.GROWTH_LAW));
        StressCycles loading = context.part(Role.LOADING);
        JointStress joint = site.joint();
        Optional<RetardationModel> retardation = context.find(Role.RETARDATION);

        FailureCriterion criterion = DiagramEnding.of(context, TOUGHNESS, NET_YIELD, joint)
                .map(FailureCriterion::of)
                .orElseGet(() -> new FailureCriterion(
                        values.find(TOUGHNESS).orElse(Double.POSITIVE_INFINITY),
                        values.find(NET_YIELD).orElse(Double.POSITIVE_INFINITY)));
        boolean breaks = criterion.isSet() || Double.isFinite(law.toughness());
        GrowthProblem.Crack crack =
                estimated.orElseGet(() -> CrackSizes.crack(site.geometry(), values.get(K_FACTOR), breaks, context));
        boolean byCycle = byCycle(values, retardation.isPresent());
        Function<StressCycles, GrowthProblem> under = way -> new GrowthProblem(
                crack,
                law,
                Stresses.of(way, joint, values.get(STRESS_FACTOR), level),
                criterion,
                byCycle,
                retardation,
                context);
        GrowthProblem problem =
                under.apply(Service.worst(loading, way -> 1 / under.apply(way).life()));
        LifeChecks.check(problem, context::warn);
        if (!context.isSample() && LifeChecks.needsPeaks(problem)) {
            context.step(levelStep(problem.stresses().level()));
        }
        List<StressCycles> others =
                Service.of(problem.stresses().loading()).map(Service::otherWays).orElse(List.of());
        return others.isEmpty()
                ? List.of(problem)
                : Stream.concat(Stream.of(problem), others.stream().map(under)).toList();
    }

    private static Stresses.Level level(Values values) {
        return new Stresses.Level(values.find(RATIO), values.find(STATIC), values.find(RESIDUAL));
    }

    /** The factor on the mean estimate's C. A test has no factor on K and no misalignment. */
    private static double calibration(AnalysisContext tested) {
        Estimate estimate = Estimate.of(tested).orElseThrow();
        return estimate.calibration(
                CrackSizes.crack(estimate, JointCrack.straight(tested), 1, tested), level(tested.values()));
    }

    private static boolean byCycle(Values values, boolean retarded) {
        String growth = values.get(GROWTH);
        if (retarded && growth.equals("spectrum")) {
            throw GROWTH.fault(Messages.CANNOT_BE_SPECTRUM.text());
        }
        return retarded || growth.equals("cycle-by-cycle");
    }

    private static Step levelStep(Stresses.Level level) {
        return new Step(
                Messages.PEAKS_OF_CYCLES_STEP.text(),
                (level.ratio().isPresent()
                                ? Messages.PEAKS_OF_CYCLES_FORMULA
                                : Messages.LIFE_INPUTS_PEAKS_OF_CYCLES_FORMULA)
                        .text(),
                level.ratio()
                                .map(r -> "R = " + Numbers.text(r))
                                .orElse("σm = "
                                        + Dimension.STRESS.text(level.steady().orElse(0.0)))
                        + ", σr = " + Dimension.STRESS.text(level.residual()),
                "");
    }
}
