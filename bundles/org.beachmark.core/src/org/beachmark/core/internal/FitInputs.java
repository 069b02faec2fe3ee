package org.beachmark.core.internal;

import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;

/** The parameters of every analysis that fits an S-N line. */
public final class FitInputs {
    /** The valid fixed slopes. */
    public static final NumberType SLOPES = NumberType.positive(Dimension.NONE).atMost(50);

    /** The fixed slope, as a fit names it. */
    public static final Quantity FIXED_SLOPE = new Quantity("fixed slope");

    /** The choice of method. */
    public static final Parameter<String> METHOD = Parameter.of(
                    "method",
                    "Fit by",
                    ChoiceType.of("least-squares", "likelihood"),
                    "Least squares leaves run-outs out; maximum likelihood uses them.")
            .withDefault("least-squares");

    /** The fixed slope. */
    public static final Parameter<Double> SLOPE = Parameter.of(
                    "slope", "Fixed slope", SLOPES, "Such as 3 for welds. Fitted if not given.")
            .withSymbol("m")
            .optional();

    /** Lays the faults of a fit at these parameters. */
    public static final Bindings BINDINGS = Bindings.NONE.with(FIXED_SLOPE, SLOPE);

    private FitInputs() {}

    /** Whether the fit is by maximum likelihood. */
    public static boolean byLikelihood(Values values) {
        return values.get(METHOD).equals("likelihood");
    }
}
