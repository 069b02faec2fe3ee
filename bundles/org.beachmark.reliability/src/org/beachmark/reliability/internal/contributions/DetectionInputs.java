package org.beachmark.reliability.internal.contributions;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.inspection.ServiceCrack;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.inspection.Detection;
import org.beachmark.reliability.internal.inspection.PodCurve;

/** The parameters that say how well an inspection finds and measures a crack. Sizes are in mm. */
final class DetectionInputs {
    /** A method with its curve, and how far that curve is confirmed. */
    private record Method(PodCurve curve, Messages doubt) {
        String label() {
            return curve.label();
        }
    }

    private static final String[] FORMULAS = {"exponential", "log-logistic", "lognormal"};

    /** DNV-RP-C210's 1 − 1/(1 + (a/X0)^b), by method and access. */
    private static final List<Method> METHODS = Stream.of(
                    electromagnetic("eddy-current", Messages.EDDY_CURRENT),
                    electromagnetic("magnetic-particle", Messages.MAGNETIC_PARTICLE),
                    electromagnetic("acfm", Messages.ACFM),
                    List.of(
                            new Method(
                                    new PodCurve(
                                            "ultrasonic",
                                            Messages.ULTRASONIC.text(),
                                            PodCurve.Formula.LOG_LOGISTIC,
                                            0.410,
                                            0.642,
                                            false,
                                            false),
                                    Messages.POD_FROM_MEMORY),
                            visual("easy", 15.78, 1.079, Messages.VISUAL_EASY, Messages.POD_FROM_MEMORY),
                            visual("moderate", 37.15, 0.954, Messages.VISUAL_MODERATE, Messages.POD_FROM_ONE_SOURCE),
                            visual("difficult", 83.03, 1.079, Messages.VISUAL_DIFFICULT, Messages.POD_FROM_MEMORY)))
            .flatMap(List::stream)
            .toList();

    /** The methods alone, as a log names them. */
    static final Parameter<String> METHOD = Parameter.of(
                    "method",
                    Messages.LOG_METHOD_LABEL.text(),
                    new ChoiceType(
                            METHODS.stream().map(method -> method.curve().id()).toList()),
                    "")
            .withOptionLabels(METHODS.stream().map(Method::label).toArray(String[]::new));

    static final Parameter<String> CURVE = Parameter.of(
                    "pod",
                    Messages.POD_LABEL.text(),
                    new ChoiceType(Stream.concat(Stream.of(FORMULAS), ((ChoiceType) METHOD.type()).options().stream())
                            .toList()),
                    Messages.POD_HELP.text())
            .withDefault("exponential")
            .withOptionLabels(Stream.concat(
                            Stream.of(
                                    Messages.OPTION_POD_EXPONENTIAL.text(),
                                    Messages.OPTION_POD_LOG_LOGISTIC.text(),
                                    Messages.OPTION_POD_LOGNORMAL.text()),
                            METHODS.stream().map(Method::label))
                    .toArray(String[]::new));
    static final Parameter<Double> SIZE = Parameter.of(
                    "pod-size",
                    Messages.POD_SIZE_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.POD_SIZE_HELP.text())
            .withSymbol("s")
            .optional()
            .onlyWhen(CURVE, FORMULAS);
    private static final Parameter<Double> SHAPE = Parameter.of(
                    "pod-shape", Messages.POD_SHAPE_LABEL.text(), NumberType.positive(Dimension.NONE), "")
            .withSymbol("k")
            .onlyWhen(CURVE, "log-logistic", "lognormal");
    private static final Parameter<String> ON = Parameter.of(
                    "pod-on",
                    Messages.POD_ON_LABEL.text(),
                    ChoiceType.of("depth", "length"),
                    Messages.POD_ON_HELP.text())
            .withDefault("depth")
            .withOptionLabels(Messages.OPTION_ON_DEPTH.text(), Messages.OPTION_ON_LENGTH.text())
            .onlyWhen(CURVE, FORMULAS)
            .inGroup(Messages.DETECTION.text());
    private static final Parameter<Double> LENGTH = Parameter.of(
                    "length-per-size",
                    Messages.LENGTH_PER_SIZE_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(1).atMost(100),
                    Messages.LENGTH_PER_SIZE_HELP.text())
            .optional()
            .inGroup(Messages.DETECTION.text());
    static final Parameter<Double> ERROR = Parameter.of(
                    "sizing-error",
                    Messages.SIZING_ERROR_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.SIZING_ERROR_HELP.text())
            .optional()
            .inGroup(Messages.DETECTION.text());
    private static final Parameter<String> MISSES = Parameter.of(
                    "misses",
                    Messages.MISSES_LABEL.text(),
                    ChoiceType.of("independent", "tied"),
                    Messages.MISSES_HELP.text())
            .withDefault("independent")
            .withOptionLabels(Messages.OPTION_MISSES_INDEPENDENT.text(), Messages.OPTION_MISSES_TIED.text())
            .inGroup(Messages.DETECTION.text());
    static final List<Parameter<?>> PARAMETERS = List.of(CURVE, SIZE, SHAPE, ON, LENGTH, ERROR, MISSES);

    private DetectionInputs() {}

    private static List<Method> electromagnetic(String id, Messages name) {
        return List.of(
                electromagnetic(id + "-good", 0.40, 1.43, Messages.IN_GOOD_CONDITIONS.text(name.text())),
                electromagnetic(id + "-normal", 0.45, 0.90, Messages.IN_NORMAL_CONDITIONS.text(name.text())),
                electromagnetic(id + "-poor", 1.16, 0.90, Messages.IN_POOR_CONDITIONS.text(name.text())));
    }

    private static Method electromagnetic(String id, double size, double shape, String label) {
        return new Method(
                new PodCurve(id, label, PodCurve.Formula.LOG_LOGISTIC, size, shape, false, true),
                Messages.POD_FROM_ONE_SOURCE);
    }

    private static Method visual(String access, double size, double shape, Messages label, Messages doubt) {
        return new Method(
                new PodCurve("visual-" + access, label.text(), PodCurve.Formula.LOG_LOGISTIC, size, shape, true, true),
                doubt);
    }

    private static Optional<Method> method(String id) {
        return METHODS.stream()
                .filter(method -> method.curve().id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** The method that a text names, if it names one. */
    static Optional<Detection> named(String id, Values values) {
        return method(id).map(method -> with(method.curve(), values));
    }

    /** That of the planned inspections, and of the past ones that name no other. */
    static Optional<Detection> of(Values values) {
        String id = values.get(CURVE);
        return named(id, values).or(() -> values.find(SIZE).map(size -> with(own(id, size, values), values)));
    }

    private static PodCurve own(String id, double size, Values values) {
        boolean onLength = values.get(ON).equals("length");
        PodCurve.Formula formula = PodCurve.Formula.values()[List.of(FORMULAS).indexOf(id)];
        return new PodCurve(
                id, CURVE.optionLabel(id), formula, size, values.find(SHAPE).orElse(0.0), onLength, onLength);
    }

    private static Detection with(PodCurve curve, Values values) {
        return new Detection(
                curve,
                values.find(ERROR).orElse(0.0),
                values.find(LENGTH).orElse(Double.NaN),
                values.get(MISSES).equals("tied"));
    }

    /** Shows the curves in use, with what is doubtful about them. */
    static void explain(List<Detection> used, Context context) {
        for (Detection detection : used) {
            PodCurve curve = detection.curve();
            Optional<Method> method = method(curve.id());
            context.step(new Step(
                    Messages.POD_LABEL.text(),
                    switch (curve.formula()) {
                        case EXPONENTIAL -> "PoD = 1 − exp(−x/s)";
                        case LOG_LOGISTIC -> "PoD = 1/(1 + (s/x)^k)";
                        case LOGNORMAL -> "PoD = Φ(ln(x/s)/k)";
                    },
                    (curve.onLength() ? Messages.POD_ON_LENGTH : Messages.POD_ON_SIZE)
                            .text(
                                    curve.label(),
                                    Dimension.LENGTH.text(curve.size())
                                            + (curve.shape() > 0 ? ", k = " + Numbers.exact(curve.shape()) : "")),
                    method.isPresent() ? "DNV-RP-C210" : ""));
            method.ifPresent(known -> context.warn(known.doubt().text(known.label())));
        }
    }

    /** Holds the curves in use against what the geometry knows of its crack. */
    static void check(List<Detection> used, ServiceCrack crack, Values values, Consumer<String> warnings) {
        double length = crack.length(0, 0);
        boolean needsRatio = Double.isNaN(length)
                && used.stream().anyMatch(each -> each.curve().onLength());
        if (needsRatio && values.find(LENGTH).isEmpty()) {
            throw LENGTH.fault(Messages.LENGTH_IS_UNKNOWN.text());
        }
        if (!needsRatio && values.find(LENGTH).isPresent()) {
            warnings.accept(Messages.LENGTH_PER_SIZE_IS_NOT_USED.text());
        }
        used.stream()
                .filter(each -> length == 0 && each.curve().onSurface())
                .forEach(each -> warnings.accept(
                        Messages.CRACK_IS_BURIED.text(each.curve().label())));
    }
}
