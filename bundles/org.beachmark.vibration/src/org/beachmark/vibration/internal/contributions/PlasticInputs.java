package org.beachmark.vibration.internal.contributions;

import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;
import org.beachmark.vibration.internal.oscillators.PlasticReliability;

/** The inputs that both analyses share: damping, and the line N s^b = Na of constant-amplitude tests. */
final class PlasticInputs {
    static final String SOURCE = "Koike and Kameda";

    static final Parameter<Double> DAMPING = Parameter.of(
                    "damping",
                    "Damping ratio",
                    PlasticReliability.DAMPINGS,
                    "A share of critical damping, such as 0.05 or 5%.")
            .withSymbol("h");
    static final Parameter<Double> B = Parameter.of(
                    "b",
                    "Fatigue exponent",
                    PlasticReliability.EXPONENTS,
                    "b in N s^b = Na, with s the amplitude over the yield displacement. The default is the"
                            + " paper's, for H sections.")
            .withSymbol("b")
            .withDefault("2.862");
    static final Parameter<Double> NA = Parameter.of(
                    "na",
                    "Life at yield",
                    NumberType.positive(Dimension.CYCLES),
                    "Na in the same line. The default is the paper's.")
            .withSymbol("Na")
            .withDefault("8320");

    private PlasticInputs() {}

    /** A coefficient of variation. */
    static Parameter<Double> cov(String name, String of) {
        return Parameter.of(name + "-cov", "CoV of " + of, PlasticReliability.COVS, "")
                .withDefault("0");
    }
}
