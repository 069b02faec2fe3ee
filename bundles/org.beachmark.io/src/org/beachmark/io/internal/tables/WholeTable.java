package org.beachmark.io.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;

/** All the numbers of a file, read once for all the cases that use it. It gives no rows itself. Immutable. */
public final class WholeTable implements DataTable {
    private static final int MOST_CELLS = 10_000_000;

    private final String name;
    private final List<Column> columns;
    private final List<Omission> omissions;
    /** NaN where a cell is no number. */
    private final List<double[]> rows = new ArrayList<>();

    private final List<String> places = new ArrayList<>();

    /** Reads all the rows of a table. */
    public WholeTable(DataTable table, Context context) {
        name = table.name();
        columns = table.columns();
        while (table.next()) {
            context.checkCancelled();
            if ((long) rows.size() * columns.size() > MOST_CELLS) {
                throw new InputException(Messages.TABLE_IS_TOO_LARGE.text(name, MOST_CELLS));
            }
            double[] row = new double[columns.size()];
            Arrays.setAll(row, i -> number(table, i));
            rows.add(row);
            places.add(table.place());
        }
        omissions = table.omissions();
    }

    private static double number(DataTable table, int column) {
        return Double.isNaN(table.parse(table.text(column))) ? Double.NaN : table.number(column);
    }

    /** The number of rows. */
    public int size() {
        return rows.size();
    }

    /** NaN where the cell is no number. */
    public double cell(int row, int column) {
        return rows.get(row)[column];
    }

    /** Where a row is in the file. */
    public String place(int row) {
        return places.get(row);
    }

    /** Whether most of a column's cells are numbers. */
    public boolean isNumeric(int column) {
        return 2 * rows.stream().filter(row -> !Double.isNaN(row[column])).count() > rows.size();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public List<Omission> omissions() {
        return omissions;
    }

    @Override
    public boolean next() {
        return false;
    }

    @Override
    public double number(int column) {
        throw new IllegalStateException("The table stands on no row");
    }

    @Override
    public String text(int column) {
        throw new IllegalStateException("The table stands on no row");
    }

    @Override
    public String place() {
        throw new IllegalStateException("The table stands on no row");
    }

    @Override
    public void close() {
        // The file was closed when it had been read.
    }
}
