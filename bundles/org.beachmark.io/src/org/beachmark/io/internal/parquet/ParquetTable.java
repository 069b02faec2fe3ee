package org.beachmark.io.internal.parquet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.tables.Divisible;
import org.beachmark.io.internal.tables.Missing;
import org.beachmark.io.internal.tables.Stamps;

/** The rows of a Parquet file. A column is decoded only where it is asked for. */
final class ParquetTable implements DataTable, Divisible {
    private static final int ALL_WINDOWS_ROWS = 400_000;
    private static final int LARGEST_WINDOW = 4096;

    private final String name;
    private final BinaryFile file;
    private final Footer footer;
    private final List<Column> columns;
    private final List<ColumnCursor> cursors = new ArrayList<>();
    private final Codecs codecs = new Codecs();
    private final int size;

    /** It gives the rows from the one to before the other. */
    private long start;

    private long end;

    /** The row that the table stands on, from 0. */
    private long row = -1;

    /** For each wanted column, its values as numbers if it does not hold them so. */
    private double[][] converted = new double[0][];

    ParquetTable(String name, BinaryFile file, Footer footer) {
        this.name = name;
        this.file = file;
        this.footer = footer;
        columns = footer.fields().stream().map(Field::column).toList();
        size = Math.min(LARGEST_WINDOW, ALL_WINDOWS_ROWS / columns.size());
        end = footer.rows();
        rewind();
    }

    private void rewind() {
        cursors.clear();
        for (int i = 0; i < columns.size(); i++) {
            cursors.add(new ColumnCursor(file, footer, i, codecs, size));
        }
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
    public List<Long> parts() {
        return footer.groups().stream()
                .map(group -> group.end() - group.first())
                .toList();
    }

    @Override
    public void keep(int from, int to) {
        start = footer.groups().get(from).first();
        end = footer.groups().get(to - 1).end();
        row = start - 1;
        rewind();
    }

    @Override
    public boolean next() {
        row = Math.min(row + 1, end);
        return row < end;
    }

    /** Of a row in its window. */
    private int indexOf(long held) {
        return (int) ((held - start) % size);
    }

    /** The window of a column that holds a row. */
    private Window window(int column, long held) {
        long from = held - indexOf(held);
        try {
            return cursors.get(column).window(from, Math.min(from + size, end));
        } catch (IOException e) {
            throw new InputException(
                    Messages.COLUMN_CANNOT_BE_READ.text(name, place(held), column + 1, String.valueOf(e.getMessage())));
        }
    }

    @Override
    public Optional<Block> nextBlock(Wanted wanted) {
        long first = row + 1;
        if (first >= end) {
            return Optional.empty();
        }
        int from = indexOf(first);
        int to = (int) Math.min(size, from + end - first);
        double[][] numbers = new double[wanted.columns().size()][];
        converted = converted.length == 0 ? new double[numbers.length][0] : converted;
        for (int i = 0; i < numbers.length; i++) {
            Window window = window(wanted.columns().get(i), first);
            OptionalLong origin = i == numbers.length - 1 ? wanted.stampOrigin() : OptionalLong.empty();
            if (origin.isEmpty() && window.kind() == Window.Kind.NUMBER) {
                numbers[i] = window.numbers();
            } else {
                converted[i] = converted[i].length == 0 ? new double[size] : converted[i];
                numbers[i] = converted[i];
                to = origin.isPresent()
                        ? stamps(window, origin.getAsLong(), numbers[i], from, to)
                        : numbers(window, numbers[i], from, to);
            }
        }
        row += to - from;
        return to == from
                ? Optional.empty()
                : Optional.of(new Block(numbers, from, to, index -> place(first - from + index)));
    }

    /** Converts cells up to the first that is no number, and returns its index. */
    private int numbers(Window window, double[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            String text = window.text(i);
            into[i] = parse(text);
            if (Double.isNaN(into[i]) && !Missing.is(text)) {
                return i;
            }
        }
        return to;
    }

    /** Converts cells up to the first that is no stamp of one certain day, and returns its index. */
    private static int stamps(Window window, long origin, double[] into, int from, int to) {
        if (origin == 0) {
            return from;
        }
        if (window.kind() == Window.Kind.STAMP || window.kind() == Window.Kind.UTC_STAMP) {
            for (int i = from; i < to; i++) {
                into[i] = window.after(origin, i);
            }
            return to;
        }
        for (int i = from; i < to; i++) {
            Optional<Stamps.Stamp> stamp = Stamps.parse(window.text(i));
            if (stamp.isEmpty() || stamp.get().days().size() != 1) {
                return i;
            }
            long second = stamp.get().days().get(0) * Stamps.DAY + stamp.get().second();
            into[i] = second - origin + stamp.get().nano() * 1e-9;
        }
        return to;
    }

    @Override
    public double number(int column) {
        Window window = window(column, row);
        if (window.kind() == Window.Kind.NUMBER) {
            return window.numbers()[indexOf(row)];
        }
        String text = text(column);
        double number = parse(text);
        if (Double.isNaN(number) && !Missing.is(text)) {
            throw new InputException(Messages.IS_NOT_NUMBER.text(name, place(), Limits.quoted(text), column + 1));
        }
        return number;
    }

    @Override
    public String text(int column) {
        return window(column, row).text(indexOf(row));
    }

    @Override
    public String place() {
        return place(row);
    }

    private static String place(long index) {
        return Messages.ROW.text(index + 1);
    }

    @Override
    public double progress() {
        return Math.min(1, (row + 1.0 - start) / Math.max(1, end - start));
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
