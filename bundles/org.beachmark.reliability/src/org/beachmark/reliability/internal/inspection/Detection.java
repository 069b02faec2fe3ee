package org.beachmark.reliability.internal.inspection;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.Gaussian;

/** How well an inspection finds and measures a crack. Sizes are in mm, of the crack size a of the analysis. */
public record Detection(String curve, double size, double shape, double sizingError) {
    private static final Parameter<String> CURVE = Parameter.of(
                    "pod",
                    Messages.POD_LABEL.text(),
                    ChoiceType.of("exponential", "log-logistic", "lognormal"),
                    Messages.POD_HELP.text())
            .withDefault("exponential")
            .withOptionLabels(
                    Messages.OPTION_POD_EXPONENTIAL.text(),
                    Messages.OPTION_POD_LOG_LOGISTIC.text(),
                    Messages.OPTION_POD_LOGNORMAL.text());
    public static final Parameter<Double> SIZE = Parameter.of(
                    "pod-size",
                    Messages.POD_SIZE_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.POD_SIZE_HELP.text())
            .withSymbol("s")
            .optional();
    private static final Parameter<Double> SHAPE = Parameter.of(
                    "pod-shape", Messages.POD_SHAPE_LABEL.text(), NumberType.positive(Dimension.NONE), "")
            .withSymbol("k")
            .onlyWhen(CURVE, "log-logistic", "lognormal");
    public static final Parameter<Double> ERROR = Parameter.of(
                    "sizing-error",
                    Messages.SIZING_ERROR_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.SIZING_ERROR_HELP.text())
            .optional()
            .inGroup(Groups.INSPECTIONS);
    public static final List<Parameter<?>> PARAMETERS = List.of(CURVE, SIZE, SHAPE, ERROR);

    public static Optional<Detection> of(Values values) {
        return values.find(SIZE)
                .map(size -> new Detection(
                        values.get(CURVE),
                        size,
                        values.find(SHAPE).orElse(0.0),
                        values.find(ERROR).orElse(0.0)));
    }

    /** 1 − PoD. */
    double miss(double crack) {
        return switch (curve) {
            case "log-logistic" -> 1 / (1 + Math.pow(crack / size, shape));
            case "lognormal" -> Gaussian.cdf(Math.log(size / crack) / shape);
            default -> Math.exp(-crack / size);
        };
    }

    /** How likely a finding is, given the true size. A measured size of 0 means that nothing was found. */
    double likelihood(double measured, double crack) {
        return measured == 0 ? miss(crack) : (1 - miss(crack)) * Gaussian.density((measured - crack) / sizingError);
    }
}
