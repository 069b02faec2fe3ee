package org.beachmark.runtime.internal.structures;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Value;
import org.beachmark.core.units.Dimension;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.outcomes.Problem;

/**
 * What came of one detail.
 *
 * @param number its place among the rows, from 1
 * @param inputs empty if it could not be run; its result then holds nothing but warnings
 * @param problem why it could not
 */
record Finding(int number, Job.Row row, Optional<Case> inputs, Result result, Optional<Problem> problem) {
    static final String DAMAGE = "damage";
    static final String UTILISATION = "utilisation";
    static final String RESERVE = "reserveFactor";
    static final String REMAINING_YEARS = Lives.REMAINING_YEARS;
    static final String REMAINING_CYCLES = "remainingLife";
    static final String LIFE = "life";

    /** A utilisation that is 1 but for rounding passes. */
    private static final double ROUNDING = 1e-12;

    /** How a detail stands. */
    enum Status {
        FAILS,
        PASSES,
        /** It has a result, but nothing was required of it. */
        UNCHECKED,
        NOT_RUN
    }

    boolean ran() {
        return problem.isEmpty();
    }

    /** The first of those outputs that it gives. */
    Optional<Double> value(String... names) {
        for (String name : names) {
            Optional<Value> value = result.value(name);
            if (value.isPresent()) {
                return Optional.of(value.get().number());
            }
        }
        return Optional.empty();
    }

    Optional<Double> years() {
        return value(REMAINING_YEARS, Lives.YEARS);
    }

    Optional<Double> cycles() {
        return value(REMAINING_CYCLES, LIFE);
    }

    /** A damage above the allowed one is a utilisation above 1. */
    Status status() {
        if (!ran()) {
            return Status.NOT_RUN;
        }
        List<Boolean> checks = Stream.of(
                        value(UTILISATION).map(ratio -> ratio <= 1 + ROUNDING),
                        value(RESERVE).map(factor -> factor >= 1),
                        required("required-life").flatMap(least -> cycles().map(life -> life >= least)),
                        required("required-years").flatMap(least -> years().map(life -> life >= least)))
                .flatMap(Optional::stream)
                .toList();
        if (checks.contains(false)
                || years().or(this::cycles)
                        .filter(left -> left < 0 || left == 0 && checks.isEmpty())
                        .isPresent()) {
            return Status.FAILS;
        }
        return checks.isEmpty() ? Status.UNCHECKED : Status.PASSES;
    }

    private Optional<Double> required(String name) {
        Configuration method = inputs.orElseThrow().configuration(Slot.METHOD);
        return method.entry().parameter(name).flatMap(parameter -> number(parameter, method));
    }

    /** Where along its member it lies, if one of its inputs says so. Lengths are in m. */
    Optional<Value> position() {
        for (Configuration part :
                inputs.map(found -> found.configurations().values()).orElse(List.of())) {
            for (Parameter<?> parameter : part.entry().parameters()) {
                Optional<Double> at = parameter.isPosition() ? number(parameter, part) : Optional.empty();
                if (at.isPresent() && parameter.type() instanceof NumberType type) {
                    Dimension dimension = type.dimension();
                    String unit = dimension.factor("m").isPresent() ? "m" : dimension.unit();
                    Output output = new Output("position", Messages.POSITION.text(), unit);
                    return Optional.of(
                            new Value(output, at.get() / dimension.factor(unit).orElse(1), ""));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Double> number(Parameter<?> parameter, Configuration part) {
        String text = parameter.textIn(part.texts());
        return parameter.type() instanceof NumberType type && !text.isEmpty() && parameter.appliesTo(part.texts())
                ? Optional.of(type.parse(text))
                : Optional.empty();
    }

    /** Its name, or failing that its place. */
    String name() {
        return row.name().isBlank() ? row.place() : row.name();
    }
}
