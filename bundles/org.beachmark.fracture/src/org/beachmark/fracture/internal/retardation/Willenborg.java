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
                    "Shut-off ratio",
                    NumberType.of(Dimension.NONE).above(1).usually(2, 4, "tests give about 2 to 3.5"),
                    "An overload of this many times a cycle's peak stops its growth; 2 is the original model.")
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
                "Retardation",
                "Kmax and Kmin fall by Kmax (√(d/r) − 1)(1 − ΔKth/ΔK)/(Rso − 1), where an overload's zone"
                        + " reaches d > r ahead of the tip; Kmin is not pushed below 0",
                "Rso = " + Numbers.exact(shutOff),
                "Willenborg, generalised by Gallagher; not checked against the original"));
        return new Model(PlasticZone.of(context), shutOff);
    }

    private record Model(PlasticZone plastic, double shutOff) implements RetardationModel {
        @Override
        public double zone(double maxK) {
            return plastic.at(maxK);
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
