package org.beachmark.loads.internal.psdfiles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.io.internal.headings.DensityHeading;
import org.beachmark.io.internal.headings.FrequencyUnit;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.WholeTable;

/** Keeps the densities of one curve off the frequencies of another, where each curve has a column of them. */
record OtherFrequencies(WholeTable table, FrequencyColumn axis) {
    /** Frequencies that were converted to another unit and rounded may differ by this share. */
    private static final double ROUNDED = 0.005;

    /** Refuses states that may belong to other frequencies than those that are read. */
    void check(List<Integer> states) {
        List<Integer> all = IntStream.range(0, table.columns().size())
                .filter(i -> i == axis.column() || isFrequency(i) && table.isNumeric(i) && !states.contains(i))
                .boxed()
                .toList();
        for (int other : all) {
            boolean rival = isBeside(other)
                    ? states.size() > 1 && unit(other).equals(unit(axis.column()))
                    : states.stream().anyMatch(state -> owner(state, all) == other);
            if (rival && differs(other)) {
                throw new InputException(Messages.CURVES_HAVE_OWN_FREQUENCIES.text(
                        table.name(), Columns.describe(table, axis.column()), Columns.describe(table, other)));
            }
        }
    }

    private boolean isFrequency(int column) {
        return FrequencyColumn.isOne(table.columns().get(column));
    }

    /** Whether only frequencies stand between a column and the axis. */
    private boolean isBeside(int other) {
        return IntStream.range(Math.min(other, axis.column()) + 1, Math.max(other, axis.column()))
                .allMatch(this::isFrequency);
    }

    /** The frequencies before a state; or those after it, in a table that opens with densities. */
    private int owner(int state, List<Integer> all) {
        boolean after = state < all.get(0)
                || IntStream.range(0, all.get(0))
                        .anyMatch(i -> DensityHeading.of(table.columns().get(i)).isPresent());
        return after
                ? all.stream().filter(i -> i > state).findFirst().orElse(all.get(all.size() - 1))
                : all.stream().filter(i -> i < state).reduce(0, Math::max);
    }

    private Optional<FrequencyUnit> unit(int column) {
        return FrequencyUnit.stated(table.columns().get(column))
                .or(() -> FrequencyUnit.suggested(table.columns().get(column)));
    }

    private boolean differs(int other) {
        boolean alike = unit(other).equals(unit(axis.column()));
        FrequencyUnit own = alike ? axis.unit() : unit(other).orElse(axis.unit());
        double share = alike ? 1e-9 : ROUNDED;
        return !Arrays.stream(axis.rows()).allMatch(row -> {
            double hertz = axis.unit().inHertz(table.cell(row, axis.column()));
            return Math.abs(own.inHertz(table.cell(row, other)) - hertz) <= share * Math.abs(hertz);
        });
    }
}
