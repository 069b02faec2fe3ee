package org.beachmark.io.internal.instruments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.Limits;

/** A table of numbers alone, as an instrument's own format holds them. */
public abstract class SampleTable implements DataTable {
    public static final Column TIME = new Column("Time", "s");
    private static final int BLOCK_NUMBERS = 8192;
    private final String name;
    private final List<Column> columns;
    private final String placeWord;
    private double[][] block = new double[0][];
    private long[] positions = new long[0];

    public SampleTable(String name, List<Column> columns, String placeWord) {
        Limits.checkColumns(columns.size(), name);
        this.name = name;
        this.columns = List.copyOf(columns);
        this.placeWord = placeWord;
    }

    /** A channel; National Instruments calls m/m "Strain". */
    public static Column channel(String heading, String unit) {
        return new Column(heading.strip(), unit.strip().equalsIgnoreCase("strain") ? "m/m" : unit.strip());
    }

    /** Moves to the next row. Once it has returned false, it goes on doing so. */
    protected abstract boolean advance() throws IOException;

    protected abstract double value(int column) throws IOException;

    /** The number of this row's line or sample. */
    protected abstract long position();

    protected abstract void release() throws IOException;

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final List<Column> columns() {
        return columns;
    }

    @Override
    public final boolean next() {
        try {
            return advance();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public final double number(int column) {
        try {
            return value(column);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public final Optional<Block> nextBlock(Wanted wanted) {
        int[] indices = wanted.columns().stream().mapToInt(Integer::intValue).toArray();
        if (block.length == 0) {
            positions = new long[1 + BLOCK_NUMBERS / Math.max(1, indices.length)];
            block = new double[indices.length][positions.length];
        }
        int size = 0;
        for (; size < positions.length && next(); size++) {
            positions[size] = position();
            for (int i = 0; i < indices.length; i++) {
                block[i][size] = number(indices[i]);
            }
        }
        return size == 0
                ? Optional.empty()
                : Optional.of(new Block(block, 0, size, index -> placeWord + " " + positions[index]));
    }

    @Override
    public final String text(int column) {
        double number = number(column);
        return Double.isFinite(number) ? Numbers.text(number, 17) : Double.toString(number);
    }

    @Override
    public final String place() {
        return placeWord + " " + position();
    }

    @Override
    public final void close() {
        try {
            release();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    final InputException fault(String message) {
        return new InputException(name + ", " + place() + ": " + message);
    }

    private InputException unreadable(IOException e) {
        return fault(
                Messages.FILE_CANNOT_BE_READ.text(Objects.toString(e.getMessage(), Messages.IT_IS_CUT_SHORT.text())));
    }
}
