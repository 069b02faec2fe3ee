package org.beachmark.fracture.internal.laws;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.GrowthLaw;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.parameters.Parameter;

/** The form of the JSSC recommendations, which rises from zero at the threshold. */
public final class JsscLaw implements GrowthLaw {
    static final String FORMULA = Messages.DA_DN_C_M_M_FOR_OTHERWISE.text();

    @Override
    public List<Parameter<?>> parameters() {
        return Threshold.after(Constants.C, Constants.UNITS, Constants.M);
    }

    @Override
    public GrowthCurve create(Context context) {
        double m = context.values().get(Constants.M);
        double c = Constants.coefficient(context.values(), m);
        Threshold threshold = Threshold.of(context);
        return Constants.explained(
                threshold.on(least -> new Curve(new Paris(c, m, least))),
                FORMULA,
                () -> Numbers.fill("C = %s, m = %s, ", c, m) + threshold.text(),
                Messages.JSSC_NOT_CHECKED_AGAINST.text(),
                context);
    }

    /** Paris's law less its own rate at the threshold. */
    record Curve(Paris paris, double offset) implements GrowthCurve {
        Curve(Paris paris) {
            this(paris, paris.rate(paris.threshold()));
        }

        @Override
        public double threshold() {
            return paris.threshold();
        }

        @Override
        public double rate(double deltaK) {
            return Math.max(0, paris.rate(deltaK) - offset);
        }

        @Override
        public GrowthCurve withoutThreshold() {
            return paris.withoutThreshold();
        }

        @Override
        public DoubleUnaryOperator meanRate(Spectrum spectrum) {
            DoubleUnaryOperator whole = paris.meanRate(spectrum);
            DoubleUnaryOperator share = spectrum.moment(0);
            return k -> Math.max(0, whole.applyAsDouble(k) - offset * share.applyAsDouble(threshold() / k));
        }
    }
}
