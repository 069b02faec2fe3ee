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
                    "load",
                    "Load range",
                    NumberType.positive(Dimension.FORCE),
                    "The range of a load that pulsates from near zero.")
            .withSymbol("PP")
            .optional();
    private static final Parameter<Double> NOMINAL = Parameter.of(
                    "nominal",
                    "Nominal range",
                    NumberType.positive(Dimension.STRESS),
                    "In place of the load: the stress range on the gross section.")
            .withSymbol("Δσ")
            .optional();
    static final Output EQUIVALENT = new Output("equivalentStress", "Equivalent stress", "MPa");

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
            throw LOAD.fault("give either a load or a nominal range");
        }
        JointStress joint = context.part(Role.JOINT_TYPE);
        double nominal = values.find(NOMINAL)
                .orElseGet(() -> 1000
                        * values.get(LOAD)
                        / joint.area()
                                .orElseThrow(() -> LOAD.fault("this joint type has no section; give a nominal range")));
        double governing = joint.governing(nominal);
        Result.Builder result = new Result.Builder()
                .verdict("The governing stress range is " + Numbers.text(governing, 4) + " MPa, "
                        + Numbers.text(governing / nominal, 3) + " times the nominal one.")
                .value(EQUIVALENT, governing);
        if (nominal > IMPLAUSIBLE) {
            result.warning(
                    "The nominal range is above 1000 MPa, which no structural steel carries. A bare load is in kN.");
        }
        joint.describe(nominal, result);
        return result.build();
    }
}
