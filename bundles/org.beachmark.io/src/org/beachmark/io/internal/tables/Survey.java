package org.beachmark.io.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.headings.Heading;

/**
 * A table whose first rows have been read ahead, so that what a heading says can be tested against the values below
 * it. It then gives all the rows, from the first.
 */
public final class Survey extends ForwardingTable {
    /** Enough to show the habits of a table that was typed or exported. */
    public static final int ROWS = 1000;

    private static final int MOST_CELLS = 100_000;
    private static final Pattern NUMERAL = Pattern.compile("[(\\[<>≤≥=~± ]*+[+−-]?[.,]?\\d.*");

    private final DataTable table;
    private final List<Row> rows = new ArrayList<>();

    /** The first cell of each column that is no number: its row, and what the table said of it. */
    private final Map<Integer, Fault> faults = new HashMap<>();

    private List<Column> columns;
    private final boolean whole;
    private boolean ended;
    private int at = -1;

    private record Row(String[] cells, double[] numbers, String place) {}

    private record Fault(int row, InputException exception) {}

    /** Takes over a table that stands before its first row. Rows without any value do not count towards the most. */
    public Survey(DataTable table, int most) {
        this.table = table;
        columns = table.columns();
        int wanted = Math.min(most, Math.max(8, MOST_CELLS / Math.max(1, columns.size())));
        int filled = 0;
        while (!ended && filled < wanted && rows.size() < 2 * ROWS + wanted) {
            ended = !table.next();
            if (!ended && read()) {
                filled++;
            }
        }
        whole = ended;
    }

    private boolean read() {
        String[] cells = new String[columns.size()];
        double[] numbers = new double[cells.length];
        boolean filled = false;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = table.text(i);
            numbers[i] = Double.NaN;
            if (!faults.containsKey(i) || !Double.isNaN(table.parse(cells[i]))) {
                try {
                    numbers[i] = table.number(i);
                } catch (InputException e) {
                    faults.putIfAbsent(i, new Fault(rows.size(), e));
                }
            }
            filled = filled || !Missing.is(cells[i]);
        }
        rows.add(new Row(cells, numbers, table.place()));
        return filled;
    }

    /** Gives a column the unit that the file has for it elsewhere. */
    public void setUnit(int column, String unit) {
        List<Column> changed = new ArrayList<>(columns);
        changed.set(column, new Column(Heading.text(columns.get(column)), unit));
        columns = List.copyOf(changed);
    }

    /** What a column's heading says. */
    public Heading heading(int column) {
        return Heading.of(columns.get(column));
    }

    /** The columns that pass a test. */
    public List<Integer> where(IntPredicate test) {
        return IntStream.range(0, columns.size()).filter(test).boxed().toList();
    }

    /** Whether no column has a heading. */
    public boolean lacksHeader() {
        return columns.stream().allMatch(column -> column.name().isEmpty());
    }

    /** The rows that were read ahead. */
    public int size() {
        return rows.size();
    }

    /** Whether those are all the rows. */
    public boolean isWhole() {
        return whole;
    }

    /** A column's cells in those rows. */
    public List<String> cells(int column) {
        return rows.stream().map(row -> row.cells[column]).toList();
    }

    /** A column's numbers in those rows; NaN where a cell is none. */
    public double[] numbers(int column) {
        return rows.stream().mapToDouble(row -> row.numbers[column]).toArray();
    }

    /** The first of a column's cells that is not missing; empty if all are. */
    public String first(int column) {
        for (Row row : rows) {
            if (!Missing.is(row.cells[column])) {
                return row.cells[column];
            }
        }
        return "";
    }

    /** The different cells of a column, in the order in which they come, without the missing ones. */
    public List<String> distinct(int column) {
        return cells(column).stream()
                .filter(cell -> !Missing.is(cell))
                .distinct()
                .toList();
    }

    /** Whether most of a column's values are numbers, be they faulty, or bins such as 40-60. */
    public boolean isNumeric(int column) {
        int balance = 0;
        for (Row row : rows) {
            String cell = row.cells[column];
            if (!Double.isNaN(row.numbers[column]) || NUMERAL.matcher(cell).matches()) {
                balance += 3;
            } else if (!Missing.is(cell)) {
                balance -= 2;
            }
        }
        return balance > 0;
    }

    /** Whether a column holds anything but numbers and missing values. */
    public boolean hasText(int column) {
        return faults.containsKey(column);
    }

    /** Whether a column only numbers the rows, from 0 or 1. */
    public boolean isRunningNumber(int column) {
        double[] numbers = numbers(column);
        return numbers.length > 2
                && (numbers[0] == 0 || numbers[0] == 1)
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[i - 1] + 1);
    }

    /** Whether its rows have passed a filter that tests that column. */
    public boolean isFilteredBy(int column) {
        return table instanceof RowFilter filter && filter.tests(column);
    }

    /** Goes on with whatever the table gives next, and not with the rows that were read ahead. */
    public void skipAhead() {
        at = rows.size();
        ended = false;
    }

    private boolean isAhead() {
        return at >= 0 && at < rows.size();
    }

    @Override
    protected DataTable table() {
        return table;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        at = Math.min(at + 1, rows.size());
        ended = ended || !isAhead() && !table.next();
        return isAhead() || !ended;
    }

    @Override
    public Optional<Block> nextBlock(Wanted wanted) {
        if (ended || at < rows.size() - 1) {
            return Optional.empty();
        }
        Optional<Block> block = table.nextBlock(wanted);
        at = block.isPresent() ? rows.size() : at;
        return block;
    }

    @Override
    public double number(int column) {
        if (!isAhead()) {
            return table.number(column);
        }
        double number = rows.get(at).numbers[column];
        if (Double.isNaN(number) && faults.containsKey(column)) {
            Fault first = Objects.requireNonNull(faults.get(column));
            if (first.row == at) {
                throw first.exception;
            }
            if (first.row < at && !Missing.is(text(column)) && Double.isNaN(parse(text(column)))) {
                throw new InputException(
                        Messages.IN_COLUMN_IS_NOT_NUMBER.text(name(), place(), text(column), column + 1));
            }
        }
        return number;
    }

    @Override
    public String text(int column) {
        return isAhead() ? rows.get(at).cells[column] : table.text(column);
    }

    @Override
    public String place() {
        return isAhead() ? rows.get(at).place : table.place();
    }
}
