package org.beachmark.fracture.internal;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.RetardationModel;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.Limits;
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
                    NumberType.of(Dimension.NONE).atMost(0.99),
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
                    "toughness",
                    "Fracture toughness",
                    NumberType.positive(Dimension.STRESS_INTENSITY)
                            .usually(0, 500, "if it is in N/mm^1.5, type that unit with it"),
                    "Growth ends where Kmax reaches it.")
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
                new Stresses.Level(
                        values.find(RATIO),
                        values.find(STATIC).orElse(0.0),
                        values.find(RESIDUAL).orElse(0.0)));
        Limits limits = new Limits(
                values.find(TOUGHNESS).orElse(Double.POSITIVE_INFINITY),
                values.find(NET_YIELD).orElse(Double.POSITIVE_INFINITY));
        GrowthProblem problem = new GrowthProblem(
                crack,
                law,
                stresses,
                limits,
                byCycle(stresses, retardation.isPresent(), context),
                retardation,
                context::checkCancelled);
        checkLevel(problem, context);
        if (!joint.isProportional() && crack.geometry().netFactor(crack.from()).isPresent()) {
            context.warn("The joint type gives the stress at the edge of its hole, but this geometry takes the"
                    + " stress on the gross section. For a crack at the hole, set stress-at to hole-edge.");
        }
        return problem;
    }

    private static boolean byCycle(Stresses stresses, boolean retarded, Context context) {
        String growth = context.values().get(GROWTH);
        if (retarded && growth.equals("spectrum")) {
            throw GROWTH.fault(
                    "cannot be spectrum with retardation, which needs the order of the cycles; leave it out");
        }
        if (!retarded && !growth.equals("cycle-by-cycle")) {
            return false;
        }
        if (stresses.sequence().isEmpty() && stresses.spectrum().levels().length != 1) {
            throw new InputException(
                    "growth cycle by cycle, which retardation needs too, takes a loading with an order: a"
                            + " record, a sequence of blocks or a constant range; a spectrum has none");
        }
        if (retarded
                && stresses.sequence().filter(order -> !order.followsPeaks()).isPresent()) {
            throw new InputException(
                    "retardation needs each overload in its place, but this loading lists a large cycle only"
                            + " where it closes; give the record as the loading ordered-history");
        }
        return true;
    }

    /** Refuses to guess how high the cycles lie, and says so if it does not matter. */
    private static void checkLevel(GrowthProblem problem, Context context) {
        Values values = context.values();
        boolean ratio = values.find(RATIO).isPresent();
        boolean steady = values.find(STATIC).isPresent();
        if (ratio && steady) {
            throw STATIC.fault("cannot be given together with a stress ratio; give one of the two");
        }
        if (problem.law().dependsOnRatio()
                || problem.retardation().isPresent()
                || problem.limits().and(problem.law()).isSet()) {
            if (!ratio) {
                checkMeans(problem.stresses(), steady, context);
            }
            if (!context.isSample()) {
                context.step(levelStep(problem.stresses().level()));
            }
        } else if (ratio || steady || values.find(RESIDUAL).isPresent()) {
            context.warn("This growth law takes no account of the stress ratio, so the mean and the residual stress"
                    + " change nothing.");
        }
    }

    private static void checkMeans(Stresses stresses, boolean steady, Context context) {
        if (!stresses.joint().isProportional()) {
            throw RATIO.fault(
                    "is missing; the peaks of the cycles are needed, and this joint type carries no mean stress over");
        }
        if (!steady && stresses.loading().means().isEmpty()) {
            throw RATIO.fault("is missing; the peaks of the cycles are needed, and the loading has no means. Give a"
                    + " stress ratio or a static mean stress");
        }
        if (!steady
                && stresses.sequence()
                        .filter(StressCycles.Sequence::followsPeaks)
                        .isEmpty()) {
            context.warn("The loading's own means are taken as the whole stress. A gauge misses the dead load; give"
                    + " that as the static stress, or 0 if there is none.");
        }
    }

    private static Step levelStep(Stresses.Level level) {
        return new Step(
                "Peaks of the cycles",
                (level.ratio().isPresent() ? "σmax = Δσ/(1 − R)" : "σmax = Δσ/2 + the cycle's mean + σm")
                        + "; Kmax = F (σmax + σr) √(πa); a law that depends on R takes it as 1 − ΔK/Kmax",
                level.ratio().map(r -> "R = " + Numbers.text(r)).orElse("σm = " + Dimension.STRESS.text(level.steady()))
                        + ", σr = " + Dimension.STRESS.text(level.residual()),
                "");
    }
}
