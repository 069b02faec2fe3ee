package org.beachmark.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.core.results.Value;

/** A result, read by the names of its values and tables. */
public record Answer(Result result) {
    /** A value; infinity for an unlimited one. */
    public double value(String name) {
        return entry(name).number();
    }

    /** A value with its unit and its note. */
    public Value entry(String name) {
        assertTrue(has(name), () -> "no " + name + " in " + result.values());
        return result.value(name).orElseThrow();
    }

    public boolean has(String name) {
        return result.value(name).isPresent();
    }

    /** One on each line. */
    public String warnings() {
        return String.join("\n", result.warnings());
    }

    /** Every step, one on each line. */
    public String working() {
        return result.steps().stream()
                .map(step -> String.join(" | ", step.title(), step.formula(), step.numbers(), step.source()))
                .collect(Collectors.joining("\n"));
    }

    public Table table(String name) {
        return result.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no table " + name));
    }

    /** The cells of a table's column. */
    public List<Cell> cells(String table, String column) {
        int index = table(table).columns().stream().map(Output::name).toList().indexOf(column);
        assertTrue(
                index >= 0, () -> "no column " + column + " in " + table(table).columns());
        return table(table).rows().stream().map(row -> row.get(index)).toList();
    }

    /** A column of numbers. */
    public double[] column(String table, String column) {
        return cells(table, column).stream()
                .mapToDouble(cell -> ((Cell.Numeric) cell).number())
                .toArray();
    }

    /** A column as it is shown. */
    public List<String> texts(String table, String column) {
        return cells(table, column).stream().map(Cell::text).toList();
    }
}
