package org.beachmark.core.parameters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.eclipse.jdt.annotation.Nullable;

/** The checked values of one contribution's parameters, numbers in base units. Immutable. */
public final class Values {
    /** Never changed. A HashMap, since every sample reads it, and Map.copyOf's look-up is slower. */
    private final Map<String, Object> values;

    private final List<String> warnings;

    private final String[] replacedNames;
    private final double[] replacements;

    private Values(Map<String, Object> values, List<String> warnings, String[] replacedNames, double[] replacements) {
        this.replacedNames = replacedNames;
        this.replacements = replacements;
        this.values = values;
        this.warnings = warnings;
    }

    /**
     * Reads what a user typed. A name that is not declared is refused, so a misspelling never falls back on a default.
     *
     * @throws InputException for the first text that is unknown, missing or invalid
     */
    public static Values parse(List<Parameter<?>> parameters, Map<String, String> texts) {
        List<String> names = new ArrayList<>(parameters.size());
        parameters.forEach(parameter -> names.add(parameter.name()));
        for (String name : texts.keySet()) {
            if (!names.contains(name)) {
                String known = names.isEmpty()
                        ? Messages.THERE_ARE_NONE_HERE.text()
                        : Messages.THEY_ARE.text(String.join(", ", names));
                throw new InputException(name, Messages.IS_NOT_ONE_OF_PARAMETERS.text(known));
            }
        }
        Map<String, Object> values = new HashMap<>();
        List<String> warnings = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            if (parameter.appliesTo(texts)) {
                read(parameter, texts, values, warnings);
            }
        }
        return new Values(values, List.copyOf(warnings), new String[0], new double[0]);
    }

    private static <T> void read(
            Parameter<T> parameter, Map<String, String> texts, Map<String, Object> values, List<String> warnings) {
        parameter.read(texts).ifPresent(value -> {
            values.put(parameter.name(), Objects.requireNonNull(value));
            parameter
                    .type()
                    .doubt(value)
                    .ifPresent(doubt -> warnings.add(Messages.DOUBTFUL_VALUE.text(parameter.label(), doubt)));
        });
    }

    /** The value of a parameter that is in use, and required or has a default. */
    public <T> T get(Parameter<T> parameter) {
        @Nullable T value = lookUp(parameter);
        if (value == null) {
            throw new IllegalStateException(parameter.name() + " has no value");
        }
        return value;
    }

    /** The value of a parameter; empty if it was not given or is not in use. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        @Nullable T value = lookUp(parameter);
        return value == null ? Optional.empty() : Optional.of(value);
    }

    @SuppressWarnings("unchecked") // read() stores each value under the name of the parameter that parsed it
    private <T> @Nullable T lookUp(Parameter<T> parameter) {
        String name = parameter.name();
        for (int i = replacedNames.length - 1; i >= 0; i--) {
            if (replacedNames[i].equals(name)) {
                return (T) Double.valueOf(replacements[i]);
            }
        }
        return (T) values.get(name);
    }

    /**
     * These values with one number replaced, without going through text.
     *
     * @throws InputException if the parameter does not accept it
     */
    public Values with(Parameter<?> parameter, double number) {
        if (!(parameter.type() instanceof NumberType type && type.accepts(number))) {
            throw parameter.fault(Messages.MUST_BE_GOT.text(parameter.type().allowed(), Numbers.text(number)));
        }
        String[] names = Arrays.copyOf(replacedNames, replacedNames.length + 1);
        double[] numbers = Arrays.copyOf(replacements, names.length);
        names[names.length - 1] = parameter.name();
        numbers[names.length - 1] = number;
        return new Values(values, warnings, names, numbers);
    }

    /** One sentence for each value outside its usual range. */
    public List<String> warnings() {
        return warnings;
    }
}
