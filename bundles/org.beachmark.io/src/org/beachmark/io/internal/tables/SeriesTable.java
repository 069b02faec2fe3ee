package org.beachmark.io.internal.tables;

import java.util.List;
import java.util.regex.Pattern;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.TestSeries;

/** Fatigue tests as a table again, so that an analysis finds its columns as any reader does. */
public final class SeriesTable implements DataTable {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final TestSeries series;
    private final List<String> units;
    private int row = -1;

    /** Stands before the first test. */
    public SeriesTable(TestSeries series) {
        this.series = series;
        units = series.headings().stream()
                .map(column -> " " + Columns.testUnit(column))
                .toList();
    }

    /** A place is the file's name, a comma and the line. */
    @Override
    public String name() {
        return series.specimens().isEmpty()
                ? ""
                : series.specimens().get(0).place().replaceFirst(", [^,]*$", "");
    }

    @Override
    public List<Column> columns() {
        return series.headings();
    }

    @Override
    public boolean next() {
        return ++row < series.specimens().size();
    }

    @Override
    public double parse(String text) {
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    @Override
    public double number(int column) {
        String cell = text(column);
        double number = parse(cell);
        if (Double.isNaN(number) && !Missing.is(cell)) {
            throw new InputException(Messages.IN_COLUMN_IS_NOT_NUMBER.text(name(), place(), cell, column + 1));
        }
        return number;
    }

    @Override
    public String text(int column) {
        String field = series.specimens()
                .get(row)
                .fields()
                .getOrDefault(series.columns().get(column), "");
        return field.endsWith(units.get(column))
                ? field.substring(0, field.length() - units.get(column).length())
                : field;
    }

    @Override
    public String place() {
        return series.specimens().get(row).place().replaceFirst(".*, ", "");
    }

    @Override
    public void close() {}
}
