package org.beachmark.io.internal.instruments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.Floats;
import org.beachmark.io.internal.streams.Limits;

/** A table of numbers and time stamps, as an instrument's own format holds them. */
public abstract class SampleTable implements DataTable {
    public static final Column TIME = new Column("Time", "s");
    private static final int BLOCK_NUMBERS = 8192;
    /** Since 1970, in the year 3000. */
    private static final double LAST_SECOND = 3.25e10;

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
        return new Column(
                Limits.oneLine(heading).strip(),
                unit.strip().equalsIgnoreCase("strain")
                        ? "m/m"
                        : Limits.oneLine(unit).strip());
    }

    /** Plain samples at a step, in s, from a start that is not known. */
    public static Sampling atStep(double step) {
        return new Sampling(OptionalDouble.of(step), Optional.empty(), "");
    }

    /** Moves to the next row. Once it has returned false, it goes on doing so. */
    protected abstract boolean advance() throws IOException;

    protected abstract double value(int column) throws IOException;

    /** For a column of time stamps, the second since 1970 from which its values count. */
    protected OptionalLong origin(int column) {
        return OptionalLong.empty();
    }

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
        if (wanted.stampOrigin().isPresent()) {
            int last = indices.length - 1;
            long origin = wanted.stampOrigin().getAsLong();
            long shift = origin(indices[last]).orElse(origin) - origin;
            for (int i = 0; i < size; i++) {
                block[last][i] += shift;
            }
        }
        return size == 0
                ? Optional.empty()
                : Optional.of(new Block(block, 0, size, index -> placeWord + " " + positions[index]));
    }

    @Override
    public String text(int column) {
        double number = number(column);
        if (origin(column).isPresent()) {
            return stamp(origin(column).getAsLong(), number);
        }
        return Double.isFinite(number) ? Numbers.text(Floats.decimal(number), 17) : Double.toString(number);
    }

    /** Such as 2026-03-01 14:30:00.25, to a tenth of a microsecond. */
    private static String stamp(long origin, double seconds) {
        if (!(Math.abs(origin + seconds) < LAST_SECOND)) {
            return Double.toString(Double.NaN);
        }
        long whole = (long) Math.floor(seconds);
        Instant time = Instant.ofEpochSecond(origin + whole, 100 * Math.round((seconds - whole) * 1e7));
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME
                .format(time.atOffset(ZoneOffset.UTC))
                .replace('T', ' ');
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

    protected final InputException fault(String message) {
        return new InputException(name + ", " + place() + ": " + message);
    }

    private InputException unreadable(IOException e) {
        return fault(
                Messages.FILE_CANNOT_BE_READ.text(Objects.toString(e.getMessage(), Messages.IT_IS_CUT_SHORT.text())));
    }
}
