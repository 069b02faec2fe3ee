package org.beachmark.joints.internal.contributions;

import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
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

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LOAD, NOMINAL);
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.JOINT_TYPE);
    }

    @Override
    public List<Output> outputs() {
        return List.of(EQUIVALENT);
    }

    @Override
    public Result run(AnalysisContext context) {
        Values values = context.values();
        if (values.find(LOAD).isPresent() == values.find(NOMINAL).isPresent()) {
            throw LOAD.fault(Messages.GIVE_EITHER_LOAD_OR_NOMINAL.text());
        }
        JointStress joint = context.part(Role.JOINT_TYPE);
        double nominal = values.find(NOMINAL)
                .orElseGet(() -> 1000
                        * values.get(LOAD)
                        / joint.area().orElseThrow(() -> LOAD.fault(Messages.THIS_JOINT_TYPE_HAS_NO_SECTION.text())));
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
}
