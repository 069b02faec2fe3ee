package org.beachmark.fracture.internal.retardation;

import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/** Irwin's plastic zone, r = (Kmax/σy)²/(απ), with α = 2 in plane stress and 6 in plane strain. */
record PlasticZone(double perSquare, double strength) {
    static final Parameter<Double> YIELD = Parameter.of(
                    "yield-strength",
                    Messages.YIELD_STRENGTH_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.YIELD_STRENGTH_HELP.text())
            .withSymbol("σy");
    static final Parameter<String> STATE = Parameter.of(
                    "zone",
                    Messages.ZONE_LABEL.text(),
                    ChoiceType.of("plane-strain", "plane-stress"),
                    Messages.ZONE_HELP.text())
            .withDefault("plane-strain")
            .withOptionLabels(Messages.OPTION_ZONE_PLANE_STRAIN.text(), Messages.OPTION_ZONE_PLANE_STRESS.text());

    static PlasticZone of(Context context) {
        double strength = context.values().get(YIELD);
        double alpha = context.values().get(STATE).equals("plane-stress") ? 2 : 6;
        context.step(new Step(
                Messages.ZONE_LABEL.text(),
                "r = (Kmax/σy)²/(απ)",
                Numbers.fill("σy = %s MPa, α = %s", strength, alpha),
                Messages.PLASTIC_ZONE_SOURCE.text()));
        return new PlasticZone(1000 / (alpha * Math.PI * strength * strength), strength);
    }

    /** In mm. */
    double at(double maxK) {
        return perSquare * maxK * maxK;
    }
}
