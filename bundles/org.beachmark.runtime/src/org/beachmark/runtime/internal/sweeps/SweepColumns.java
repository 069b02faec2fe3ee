package org.beachmark.runtime.internal.sweeps;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beachmark.core.InputException;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Table;

/** What a sweep can tabulate or plot: its varied inputs, then the outputs of its analysis. */
final class SweepColumns {
    private final List<SweepAxis> axes;
    private final Map<String, Output> columns = new LinkedHashMap<>();
    private final List<Output> outputs;

    SweepColumns(List<SweepAxis> axes, List<Output> outputs) {
        this.axes = axes;
        this.outputs = outputs;
        axes.forEach(axis -> columns.put(axis.column().name(), axis.column()));
        outputs.forEach(output -> columns.putIfAbsent(output.name(), output));
    }

    /** The name of the analysis's main output. */
    String mainOutput() {
        return outputs.get(0).name();
    }

    /** The names in an attribute of the sweep, parted by commas or spaces. */
    List<String> names(String attribute, String text) {
        List<String> names = Arrays.stream(text.split("[,\\s]+"))
                .filter(name -> !name.isEmpty())
                .toList();
        for (String name : names) {
            if (!columns.containsKey(name)) {
                throw new InputException(
                        attribute,
                        Messages.IS_NEITHER_VARIED_INPUT_NOR.text(name, String.join(", ", columns.keySet())));
            }
        }
        return names;
    }

    /** A column, in the unit that the cases gave it. */
    Output column(String name, List<SweepPoint> points) {
        Output declared = Objects.requireNonNull(columns.get(name));
        if (isVaried(name)) {
            return declared;
        }
        List<String> units = points.stream()
                .flatMap(point -> point.result().value(name).stream())
                .map(value -> value.output().unit())
                .distinct()
                .toList();
        return units.isEmpty()
                ? declared
                : declared.in(units.size() == 1 ? units.get(0) : Messages.UNITS_DIFFER.text());
    }

    /** The varied inputs with the chosen outputs; with none chosen, with all that some case gave. */
    Table table(List<String> chosen, List<SweepPoint> points) {
        List<String> names = columns.keySet().stream()
                .filter(name -> isVaried(name)
                        || (chosen.isEmpty()
                                ? points.stream()
                                        .anyMatch(point ->
                                                point.result().value(name).isPresent())
                                : chosen.contains(name)))
                .toList();
        return new Table(
                "cases",
                Messages.CASES.text(),
                names.stream().map(name -> column(name, points)).toList(),
                points.stream()
                        .map(point -> names.stream()
                                .map(name -> point.cell(name, axes))
                                .toList())
                        .toList());
    }

    private boolean isVaried(String name) {
        return axes.stream().anyMatch(axis -> axis.column().name().equals(name));
    }
}
