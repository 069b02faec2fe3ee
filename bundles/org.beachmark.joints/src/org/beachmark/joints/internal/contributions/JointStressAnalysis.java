package org.beachmark.joints.internal.contributions;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.spectral.GaussianStress;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/** The stress that governs in a joint under one load. */
public final class JointStressAnalysis implements Analysis {
    static final Parameter<Double> LOAD = Parameter.of(
                    "load", Messages.LOAD_LABEL.text(), NumberType.positive(Dimension.FORCE), Messages.LOAD_HELP.text())
            .withSymbol("PP")
            .optional();
    private static final Parameter<Double> NOMINAL = Parameter.of(
                    "nominal",
                    Messages.NOMINAL_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.NOMINAL_HELP.text())
            .withSymbol("Δσ")
            .optional();
    static final Output EQUIVALENT = new Output("equivalentStress", Messages.EQUIVALENT_STRESS.text(), "MPa");

    /** In MPa: beyond the strength of structural steels. */
    private static final double IMPLAUSIBLE = 1000;

    /** A range within this share of the loading's is the same one, rounded. */
    private static final double SAME = 5e-3;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LOAD, NOMINAL);
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.JOINT_TYPE);
    }

    @Override
    public List<Role<?>> mayUse() {
        return List.of(Role.LOADING);
    }

    @Override
    public List<Output> outputs() {
        return List.of(EQUIVALENT);
    }

    @Override
    public Result run(AnalysisContext context) {
        Values values = context.values();
        if (values.find(LOAD).isPresent() && values.find(NOMINAL).isPresent()) {
            throw LOAD.fault(Messages.GIVE_EITHER_LOAD_OR_NOMINAL.text());
        }
        JointStress joint = context.part(Role.JOINT_TYPE);
        double nominal = nominal(joint, context);
        double governing = joint.governing(nominal);
        Result.Builder result = new Result.Builder()
                .verdict(Messages.GOVERNING_STRESS_RANGE_IS_MPA.text(
                        Numbers.text(governing, 4), Numbers.text(governing / nominal, 3)))
                .value(EQUIVALENT, governing);
        if (nominal > IMPLAUSIBLE) {
            result.warning(Messages.NOMINAL_RANGE_IS_ABOVE_MPA.text());
        }
        joint.describe(nominal, result);
        return result.build();
    }

    /** The range on the gross section: the one that is typed, or else the loading's largest. */
    private static double nominal(JointStress joint, AnalysisContext context) {
        Optional<Double> typed = context.values()
                .find(NOMINAL)
                .or(() -> context.values()
                        .find(LOAD)
                        .map(load -> 1000
                                * load
                                / joint.area()
                                        .orElseThrow(
                                                () -> LOAD.fault(Messages.THIS_JOINT_TYPE_HAS_NO_SECTION.text()))));
        Optional<Spectrum> loading = context.find(Role.LOADING).map(StressCycles::spectrum);
        if (typed.isEmpty()) {
            context.find(Role.LOADING).flatMap(GaussianStress::of).ifPresent(GaussianStress::checkPeak);
            context.find(Role.LOADING).ifPresent(cycles -> GaussianStress.checkOnSlopes(cycles, context));
            return largestOf(
                    loading.orElseThrow(() -> LOAD.fault(Messages.GIVE_LOAD_OR_LOADING.text())), joint, context);
        }
        loading.map(Spectrum::maxRange)
                .filter(largest -> Math.abs(largest - typed.get()) > SAME * typed.get())
                .ifPresent(largest -> context.warn(Messages.LOAD_AND_LOADING_DISAGREE.text(
                        described(typed.get(), joint), described(largest, joint))));
        return typed.get();
    }

    private static double largestOf(Spectrum spectrum, JointStress joint, AnalysisContext context) {
        double largest = spectrum.maxRange();
        if (largest == 0) {
            throw LOAD.fault(Messages.LOADING_HAS_NO_CYCLES.text());
        }
        if (!context.isSample()) {
            context.step(new Step(
                    Messages.NOMINAL_LABEL.text(), Messages.LARGEST_OF_LOADING.text(), described(largest, joint), ""));
            if (spectrum.levels().length != 1) {
                context.warn(Messages.ONLY_LARGEST_RANGE_IS_TAKEN.text(described(largest, joint)));
            }
        }
        return largest;
    }

    /** A nominal range, with its load if the joint has a section. */
    private static String described(double nominal, JointStress joint) {
        String range = Numbers.text(nominal, 4);
        return joint.area().isPresent()
                ? Messages.RANGE_AND_LOAD.text(
                        range, Numbers.text(nominal * joint.area().getAsDouble() / 1000, 4))
                : range + " MPa";
    }
}
