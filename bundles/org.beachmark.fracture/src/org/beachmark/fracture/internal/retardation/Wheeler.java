package org.beachmark.fracture.internal.retardation;

import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.Retardation;
import org.beachmark.core.extensions.RetardationModel;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.Rates;
import org.beachmark.numerics.internal.Powers;

/** Wheeler's model: the rate times (own zone / overload's zone still ahead)^γ. */
public final class Wheeler implements Retardation {
    private static final Parameter<Double> EXPONENT = Parameter.of(
                    "wheeler-exponent",
                    Messages.WHEELER_EXPONENT_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(10),
                    Messages.WHEELER_EXPONENT_HELP.text())
            .withSymbol("γ");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(EXPONENT, PlasticZone.YIELD, PlasticZone.STATE);
    }

    @Override
    public RetardationModel create(Context context) {
        double exponent = context.values().get(EXPONENT);
        context.step(new Step(
                Messages.RETARDATION_STEP.text(),
                Messages.RETARDATION_FORMULA.text(),
                "γ = " + Numbers.exact(exponent),
                Messages.RETARDATION_SOURCE.text()));
        return new Model(PlasticZone.of(context), exponent);
    }

    private record Model(PlasticZone plastic, double exponent) implements RetardationModel {
        /** With γ = 0 no zone is left, so that not even a wholly compressive cycle is held back. */
        @Override
        public double zone(double maxK) {
            return exponent == 0 ? 0 : plastic.at(maxK);
        }

        @Override
        public double yieldStrength() {
            return exponent == 0 ? Double.POSITIVE_INFINITY : plastic.strength();
        }

        @Override
        public double rate(GrowthCurve law, double deltaK, double maxK, double ahead) {
            double plain = Rates.of(law, deltaK, maxK);
            return plain == 0 ? 0 : plain * Powers.of(zone(maxK) / ahead, exponent);
        }
    }
}
