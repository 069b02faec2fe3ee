package org.beachmark.core.extensions;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.beachmark.core.InputException;
import org.eclipse.jdt.annotation.Nullable;

/** The rows of a data file, read once from first to last. Every fault is an {@link InputException} with its place. */
public interface DataTable extends AutoCloseable {
    /**
     * A column's heading.
     *
     * @param name empty if the file has no header
     * @param unit as the file spells it; empty if it gives none
     */
    record Column(String name, String unit) {
        // Written out, since Java takes a twentieth of a quick count to make its own on the first call.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Column column
                    && Objects.equals(name, column.name)
                    && Objects.equals(unit, column.unit);
        }

        @Override
        public int hashCode() {
            return 31 * Objects.hashCode(name) + Objects.hashCode(unit);
        }
    }

    /**
     * The columns to be read in bulk.
     *
     * @param stampOrigin if present, the last of them holds time stamps, wanted as seconds after this second since 1970
     */
    record Wanted(List<Integer> columns, OptionalLong stampOrigin) {}

    /**
     * Successive rows, valid until the table moves on.
     *
     * @param numbers an array for each wanted column, of which the indices from {@code from} to before {@code to} count
     * @param place where the row of an index is in the file
     */
    record Block(double[][] numbers, int from, int to, IntFunction<String> place) {}

    /**
     * What a file's header says of how a column was sampled.
     *
     * @param step between its samples, in s
     * @param start when the first of them was taken
     * @param statistic what a logger made of the samples in each interval, as the file spells it, such as "Avg"; empty
     *     for plain samples
     */
    record Sampling(OptionalDouble step, Optional<Instant> start, String statistic) {
        /** The header says nothing. */
        public static final Sampling UNKNOWN = new Sampling(OptionalDouble.empty(), Optional.empty(), "");
    }

    /**
     * Rows of the file that the table did not give, all for one reason.
     *
     * @param why such as "empty rows"
     * @param first where the first of them is
     */
    record Omission(String why, long rows, String first) {}

    /** What messages call the file. */
    String name();

    /** The columns. */
    List<Column> columns();

    /** How a column, counted from 0, was sampled. */
    default Sampling sampling(int column) {
        return Sampling.UNKNOWN;
    }

    /** The rows that have been passed over so far. */
    default List<Omission> omissions() {
        return List.of();
    }

    /** Moves to the next row; false after the last. */
    boolean next();

    /**
     * Moves past as many rows as can be read in bulk, which is faster; the table then stands on no row. Empty if the
     * next row must be read with {@link #next}. Every call on one table must want the same.
     */
    default Optional<Block> nextBlock(Wanted wanted) {
        return Optional.empty();
    }

    /** The share of the file that has been read, from 0 to 1; 0 if that is not known. */
    default double progress() {
        return 0;
    }

    /** The number that a text is in this file's notation; NaN if it is none. */
    default double parse(String text) {
        return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
    }

    /** The number in a column of this row, counted from 0; NaN where the value is missing. */
    double number(int column);

    /** The text in a column of this row, counted from 0. */
    String text(int column);

    /** Where this row is in the file, such as "line 12". */
    String place();

    @Override
    void close();
}
