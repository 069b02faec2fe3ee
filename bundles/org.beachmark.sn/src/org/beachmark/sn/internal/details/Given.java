package org.beachmark.sn.internal.details;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;

/** The dimensions as one rule reads them. It keeps account of what was read, and of what was missing. */
final class Given {
    private static final double MM_PER_INCH = 25.4;

    private final Context context;
    private final Set<Parameter<?>> read = new LinkedHashSet<>();
    private final Set<Parameter<?>> missing = new LinkedHashSet<>();
    private final List<Step> steps = new ArrayList<>();

    Given(Context context) {
        this.context = context;
    }

    /** A length in inches. It is rounded, so that 0.8 in and 20.32 mm fall on the same side of a row's end. */
    static double inches(double millimetres) {
        return rounded(millimetres / MM_PER_INCH);
    }

    /** Without the last digits, which a change of unit or a product disturbs. */
    static double rounded(double value) {
        return Math.rint(value * 1e9) / 1e9;
    }

    /** The first category whose end the value does not exceed. There is one more category than there are ends. */
    static String upTo(double value, double[] ends, String... categories) {
        int row = 0;
        while (row < ends.length && value > ends[row]) {
            row++;
        }
        return categories[row];
    }

    /** A value that may be left out without a word. */
    <T> Optional<T> find(Parameter<T> parameter) {
        read.add(parameter);
        return context.values().find(parameter);
    }

    /** A value, or else the one that gives the lowest category. */
    <T> T orWorst(Parameter<T> parameter, T worst) {
        Optional<T> value = find(parameter);
        if (value.isEmpty()) {
            missing.add(parameter);
        }
        return value.orElse(worst);
    }

    /** A dimension, or else an endless one. */
    double orLarge(Parameter<Double> parameter) {
        return orWorst(parameter, Double.POSITIVE_INFINITY);
    }

    /** Whether the answer is yes; one that is left out is not. */
    boolean isYes(Parameter<String> parameter) {
        return orWorst(parameter, "no").equals("yes");
    }

    /** A dimension for which no value is the worst. */
    double required(Parameter<Double> parameter) {
        return find(parameter).orElseThrow(() -> parameter.fault(Messages.IS_MISSING_AND_HAS_NO_WORST.text()));
    }

    void warn(String sentence) {
        context.warn(sentence);
    }

    /** Adds the working of a size factor, and returns it. */
    double size(double factor, String formula, String numbers) {
        steps.add(new Step(Messages.SIZE_EFFECT.text(), formula, numbers, ""));
        return factor;
    }

    List<Step> sizeSteps() {
        return steps;
    }

    /** The values that were read, as in: L = 120 mm, t = 20 mm. */
    String shown() {
        return read.stream().flatMap(parameter -> shown(parameter).stream()).collect(Collectors.joining(", "));
    }

    private <T> Optional<String> shown(Parameter<T> parameter) {
        String name = parameter.symbol().isEmpty() ? parameter.label() + ": " : parameter.symbol() + " = ";
        return context.values()
                .find(parameter)
                .map(value -> name + parameter.type().format(value));
    }

    /** Warns of each dimension that was wanted and not given. */
    void warnOfMissing(String category) {
        missing.forEach(parameter -> warn(Messages.IS_NOT_GIVEN.text(parameter.label(), parameter.name(), category)));
    }

    /** Warns of each of those that was given and not read. */
    void warnOfUnread(List<Parameter<?>> parameters) {
        for (Parameter<?> parameter : parameters) {
            if (!read.contains(parameter) && !context.values().find(parameter).equals(parameter.read(Map.of()))) {
                warn(Messages.HAS_NO_BEARING.text(parameter.label()));
            }
        }
    }
}
