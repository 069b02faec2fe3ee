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
    public static final Quantity FIXED_SLOPE = new Quantity(Messages.FIXED_SLOPE.text());

    /** The choice of method. */
    public static final Parameter<String> METHOD = Parameter.of(
                    "method",
                    Messages.METHOD_LABEL.text(),
                    ChoiceType.of("least-squares", "likelihood"),
                    Messages.METHOD_HELP.text())
            .withDefault("least-squares")
            .withOptionLabels(Messages.OPTION_METHOD_LEAST_SQUARES.text(), Messages.OPTION_METHOD_LIKELIHOOD.text());

    /** The fixed slope. */
    public static final Parameter<Double> SLOPE = Parameter.of(
                    "slope", Messages.SLOPE_LABEL.text(), SLOPES, Messages.SLOPE_HELP.text())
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
