package org.beachmark.core.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;

/**
 * Rows of quantities. Line breaks or semicolons part the rows; commas or tabs part the cells.
 *
 * @param columns the name and type of each column
 */
public record TableType(List<Parameter<Double>> columns) implements ValueType<List<List<Double>>> {
    /** Copies the list. */
    public TableType {
        columns = List.copyOf(columns);
    }

    @Override
    public List<List<Double>> parse(String text) {
        List<List<Double>> rows = new ArrayList<>();
        for (String row : text.split("[;\\r\\n]")) {
            if (!row.isBlank()) {
                rows.add(parseRow(row.strip(), rows.size() + 1));
            }
        }
        if (rows.isEmpty()) {
            throw new InputException(Messages.HAS_NO_ROWS.text(allowed()));
        }
        return List.copyOf(rows);
    }

    private List<Double> parseRow(String row, int number) {
        String[] cells = row.split("[,\\t]", -1);
        if (cells.length != columns.size()) {
            throw new InputException(Messages.ROW_IS.text(number, row, allowed()));
        }
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < cells.length; i++) {
            try {
                values.add(columns.get(i).type().parse(cells[i].strip()));
            } catch (InputException e) {
                throw new InputException(
                        Messages.ROW.text(number, columns.get(i).name(), e.getMessage()));
            }
        }
        return List.copyOf(values);
    }

    @Override
    public String format(List<List<Double>> rows) {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> columns.get(i).type().format(row.get(i)))
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
    }

    @Override
    public String allowed() {
        String names = columns.stream().map(Parameter::name).collect(Collectors.joining(", "));
        return Messages.ROWS_OF_PARTED_BY_SEMICOLONS.text(names);
    }
}
