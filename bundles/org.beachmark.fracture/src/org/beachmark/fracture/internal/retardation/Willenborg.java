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

/** Willenborg's model as Gallagher generalised it: an overload's residual stress lowers both Kmax and Kmin. */
public final class Willenborg implements Retardation {
    private static final Parameter<Double> SHUT_OFF = Parameter.of(
                    "shut-off",
                    Messages.SHUT_OFF_LABEL.text(),
                    NumberType.of(Dimension.NONE).above(1).usually(2, 4, Messages.TESTS_GIVE_ABOUT.text()),
                    Messages.SHUT_OFF_HELP.text())
            .withSymbol("Rso")
            .withDefault("3");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PlasticZone.YIELD, SHUT_OFF, PlasticZone.STATE);
    }

    @Override
    public RetardationModel create(Context context) {
        double shutOff = context.values().get(SHUT_OFF);
        context.step(new Step(
                Messages.RETARDATION_STEP.text(),
                Messages.WILLENBORG_RETARDATION_FORMULA.text(),
                "Rso = " + Numbers.exact(shutOff),
                Messages.WILLENBORG_RETARDATION_SOURCE.text()));
        return new Model(PlasticZone.of(context), shutOff);
    }

    private record Model(PlasticZone plastic, double shutOff) implements RetardationModel {
        @Override
        public double zone(double maxK) {
            return plastic.at(maxK);
        }

        @Override
        public double yieldStrength() {
            return plastic.strength();
        }

        @Override
        public double rate(GrowthCurve law, double deltaK, double maxK, double ahead) {
            double threshold = law.atRatio(1 - deltaK / maxK).threshold();
            if (deltaK <= threshold) {
                return 0;
            }
            double fall = maxK * (Math.sqrt(ahead / zone(maxK)) - 1) * (1 - threshold / deltaK) / (shutOff - 1);
            double minK = maxK - deltaK;
            double top = maxK - fall;
            return top <= 0 ? 0 : Rates.of(law, top - Math.max(minK - fall, Math.min(minK, 0)), top);
        }
    }
}
