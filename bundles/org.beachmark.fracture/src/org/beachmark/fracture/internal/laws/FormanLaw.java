package org.beachmark.fracture.internal.laws;

import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.GrowthLaw;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.numerics.internal.Powers;

/** Forman's law. Below R = 0 only the tensile part of a cycle counts. */
public final class FormanLaw implements GrowthLaw {
    @Override
    public List<Parameter<?>> parameters() {
        return Threshold.after(Constants.KC, Constants.C, Constants.UNITS, Constants.M);
    }

    @Override
    public GrowthCurve create(Context context) {
        double m = context.values().get(Constants.M);
        double c = Constants.coefficient(context.values(), m - 1);
        double kc = context.values().get(Constants.KC);
        Threshold threshold = Threshold.of(context);
        GrowthCurve law = RatioLaw.of(
                ratio -> new Curve(
                        ratio < 0 ? c * Math.pow(1 - ratio, 1 - m) : c, m, (1 - ratio) * kc, threshold.at(ratio)),
                kc);
        return Constants.explained(
                law,
                Messages.DA_DN_C_M_R_KC_FOR_C_KMAX_M_KC.text(),
                () -> Numbers.fill("C = %s, m = %s, Kc = %s MPa√m, ", c, m, kc) + threshold.text(),
                Messages.FORMAN_NOT_CHECKED_AGAINST.text(),
                context);
    }

    private record Curve(double c, double m, double criticalRange, double threshold) implements GrowthCurve {
        @Override
        public double rate(double deltaK) {
            return c * Powers.of(deltaK, m) / (criticalRange - deltaK);
        }

        @Override
        public GrowthCurve withoutThreshold() {
            return new Curve(c, m, criticalRange, 0);
        }
    }
}
