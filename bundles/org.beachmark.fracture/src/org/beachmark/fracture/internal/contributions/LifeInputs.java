package org.beachmark.fracture.internal.contributions;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.RetardationModel;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Bindings;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.FailureCriterion;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.LifeChecks;
import org.beachmark.fracture.internal.lefm.LifeQuantities;
import org.beachmark.fracture.internal.lefm.Stresses;
import org.beachmark.loads.spectra.Spectra;

/** From the inputs of a life to the problem that is solved. */
final class LifeInputs {
    private static final Parameter<Double> STRESS_FACTOR = Parameter.of(
                    "stress-factor",
                    "Factor on stress",
                    NumberType.positive(Dimension.NONE),
                    "Multiplies every range: a partial factor, or a model's uncertainty.")
            .withDefault("1");
    private static final Parameter<Double> K_FACTOR = Parameter.of(
                    "K-factor",
                    "Factor on ΔK",
                    NumberType.positive(Dimension.NONE),
                    "Multiplies the geometry factor, for its own uncertainty.")
            .withDefault("1");
    private static final Parameter<String> GROWTH = Parameter.of(
                    "growth",
                    "Growth is summed",
                    ChoiceType.of("auto", "spectrum", "cycle-by-cycle"),
                    "Over the well-mixed spectrum, or in the loading's order. auto follows the order only for"
                            + " retardation.")
            .withDefault("auto");
    private static final Parameter<Double> RATIO = Parameter.of(
                    "stress-ratio",
                    "Stress ratio",
                    LifeQuantities.RATIOS,
                    "σmin/σmax of every cycle, in place of any means of the loading.")
            .withSymbol("R")
            .optional();
    private static final Parameter<Double> STATIC = Parameter.of(
                    "mean-stress",
                    "Static stress",
                    NumberType.of(Dimension.STRESS),
                    "Nominal, tension positive. Added to a record's own means; otherwise the mean of every cycle.")
            .withSymbol("σm")
            .optional();
    private static final Parameter<Double> RESIDUAL = Parameter.of(
                    "residual-stress",
                    "Residual stress",
                    NumberType.of(Dimension.STRESS),
                    "Even over the crack, tension positive. It raises Kmax and Kmin alike.")
            .withSymbol("σr")
            .optional();
    private static final Parameter<Double> TOUGHNESS = Parameter.of(
                    "toughness", "Fracture toughness", LifeQuantities.TOUGHNESSES, "Growth ends where Kmax reaches it.")
            .withSymbol("Kmat")
            .optional();
    private static final Parameter<Double> NET_YIELD = Parameter.of(
                    "net-yield",
                    "Yield strength of the net section",
                    NumberType.positive(Dimension.STRESS),
                    "Growth ends where the highest stress on the remaining section reaches it.")
            .withSymbol("σy")
            .optional();

    static final List<Parameter<?>> PARAMETERS =
            List.of(STRESS_FACTOR, K_FACTOR, GROWTH, RATIO, STATIC, RESIDUAL, TOUGHNESS, NET_YIELD);

    static final Bindings BINDINGS = CrackSizes.BINDINGS
            .with(LifeQuantities.RATIO, RATIO)
            .with(LifeQuantities.STATIC, STATIC)
            .with(LifeQuantities.NET_YIELD, NET_YIELD);

    private static final JointStress AS_GIVEN = nominal -> nominal;

    private LifeInputs() {}

    static GrowthProblem problem(AnalysisContext context) {
        Values values = context.values();
        GrowthCurve law = context.part(Role.GROWTH_LAW);
        GrowthProblem.Crack crack = CrackSizes.crack(context.part(Role.GEOMETRY), values.get(K_FACTOR), law, context);
        StressCycles loading = context.part(Role.LOADING);
        JointStress joint = context.find(Role.JOINT_TYPE).orElse(AS_GIVEN);
        Optional<RetardationModel> retardation = context.find(Role.RETARDATION);
        Stresses stresses = new Stresses(
                loading,
                joint,
                Spectra.through(joint, loading.spectrum()),
                values.get(STRESS_FACTOR),
                new Stresses.Level(values.find(RATIO), values.find(STATIC), values.find(RESIDUAL)));
        FailureCriterion criterion = new FailureCriterion(
                values.find(TOUGHNESS).orElse(Double.POSITIVE_INFINITY),
                values.find(NET_YIELD).orElse(Double.POSITIVE_INFINITY));
        GrowthProblem problem = new GrowthProblem(
                crack, law, stresses, criterion, byCycle(values, retardation.isPresent()), retardation, context);
        LifeChecks.check(problem, context::warn);
        if (!context.isSample() && LifeChecks.needsPeaks(problem)) {
            context.step(levelStep(stresses.level()));
        }
        return problem;
    }

    private static boolean byCycle(Values values, boolean retarded) {
        String growth = values.get(GROWTH);
        if (retarded && growth.equals("spectrum")) {
            throw GROWTH.fault(
                    "cannot be spectrum with retardation, which needs the order of the cycles; leave it out");
        }
        return retarded || growth.equals("cycle-by-cycle");
    }

    private static Step levelStep(Stresses.Level level) {
        return new Step(
                "Peaks of the cycles",
                (level.ratio().isPresent() ? "σmax = Δσ/(1 − R)" : "σmax = Δσ/2 + the cycle's mean + σm")
                        + "; Kmax = F (σmax + σr) √(πa); a law that depends on R takes it as 1 − ΔK/Kmax",
                level.ratio()
                                .map(r -> "R = " + Numbers.text(r))
                                .orElse("σm = "
                                        + Dimension.STRESS.text(level.steady().orElse(0.0)))
                        + ", σr = " + Dimension.STRESS.text(level.residual()),
                "");
    }
}
