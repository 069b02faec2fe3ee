package org.beachmark.fracture.internal.laws;

import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.GrowthLaw;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;

/** Walker's law. Below R = 0 only the tensile part of a cycle counts. */
public final class WalkerLaw implements GrowthLaw {
    private static final Parameter<Double> GAMMA = Parameter.of(
                    "walker-exponent",
                    Messages.WALKER_EXPONENT_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1),
                    Messages.WALKER_EXPONENT_HELP.text())
            .withSymbol("γ");

    @Override
    public List<Parameter<?>> parameters() {
        return Threshold.after(GAMMA, Constants.C, Constants.UNITS, Constants.M);
    }

    @Override
    public GrowthCurve create(Context context) {
        double m = context.values().get(Constants.M);
        double c = Constants.coefficient(context.values(), m);
        double gamma = context.values().get(GAMMA);
        Threshold threshold = Threshold.of(context);
        GrowthCurve law = RatioLaw.of(ratio ->
                new Paris(c * Math.pow(1 - ratio, ratio < 0 ? -m : (gamma - 1) * m), m, threshold.at(ratio)));
        return Constants.explained(
                law,
                Messages.DA_DN_C_R_M_FOR_C_KMAX_M_IF_R.text(),
                () -> Numbers.fill("C = %s, m = %s, γ = %s, ", c, m, gamma) + threshold.text(),
                Messages.WALKER_NOT_CHECKED_AGAINST.text(),
                context);
    }
}
