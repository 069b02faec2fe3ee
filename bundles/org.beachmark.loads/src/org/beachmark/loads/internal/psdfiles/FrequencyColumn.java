package org.beachmark.loads.internal.psdfiles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.io.internal.headings.DensityHeading;
import org.beachmark.io.internal.headings.DensityWords;
import org.beachmark.io.internal.headings.FrequencyUnit;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.WholeTable;

/**
 * The frequencies of a table.
 *
 * @param rows those that have one, by rising frequency
 * @param hertz for each of those rows
 */
record FrequencyColumn(int column, FrequencyUnit unit, int[] rows, double[] hertz) {
    static final Parameter<String> COLUMN = Columns.role(
            "frequency-column", Messages.FREQUENCY_COLUMN_LABEL.text(), Messages.FREQUENCY_COLUMN_HELP.text());
    static final Parameter<String> UNIT = Parameter.of(
                    "frequency-unit",
                    Messages.FREQUENCY_UNIT_LABEL.text(),
                    new ChoiceType(Stream.of(FrequencyUnit.values())
                            .map(FrequencyUnit::symbol)
                            .toList()),
                    Messages.FREQUENCY_UNIT_HELP.text())
            .optional()
            .inGroup(Groups.COLUMNS);

    static FrequencyColumn of(WholeTable table, Account account) {
        int column = account.values()
                .find(COLUMN)
                .map(name -> Columns.named(table, COLUMN, name))
                .orElseGet(() -> find(table, account));
        FrequencyUnit unit = unit(table, column, account);
        String role = (unit == FrequencyUnit.SECONDS ? Messages.PERIOD : Messages.FREQUENCY).text();
        account.use(column, role, unit.symbol());
        account.checkWords(
                column,
                role,
                COLUMN,
                DensityWords.ofFrequency(table.columns().get(column).name()));
        double[] all = new double[table.size()];
        for (int row = 0; row < all.length; row++) {
            all[row] = unit.inHertz(table.cell(row, column));
            if (Double.isNaN(all[row])) {
                leaveOut(table, row, account);
            } else if (Double.isInfinite(all[row])) {
                throw new InputException(Messages.FREQUENCY_IS_INFINITE.text(table.name(), table.place(row)));
            }
        }
        int[] rows = ordered(table, all, account);
        return new FrequencyColumn(
                column,
                unit,
                rows,
                Arrays.stream(rows).mapToDouble(row -> all[row]).toArray());
    }

    /** A row with any number is a point, and the PSD would have another shape without it. */
    private static void leaveOut(WholeTable table, int row, Account account) {
        if (IntStream.range(0, table.columns().size()).anyMatch(column -> !Double.isNaN(table.cell(row, column)))) {
            throw new InputException(Messages.FREQUENCY_IS_MISSING.text(table.name(), table.place(row)));
        }
        account.leaveOut(Messages.NO_FREQUENCY.text(), table.place(row));
    }

    /** Whether a heading is that of a frequency or a period. */
    static boolean isOne(DataTable.Column column) {
        return DensityHeading.of(column).isEmpty()
                && (FrequencyUnit.stated(column).isPresent()
                        || FrequencyUnit.suggested(column).isPresent());
    }

    /** A table may give the same frequencies in several units. The same unit twice is two sets of points. */
    private static int find(WholeTable table, Account account) {
        List<Integer> found = Columns.where(table, FrequencyColumn::isOne).stream()
                .filter(table::isNumeric)
                .toList();
        List<Optional<FrequencyUnit>> units = found.stream()
                .map(i -> FrequencyUnit.stated(table.columns().get(i)))
                .toList();
        if (found.size() == 1 || !found.isEmpty() && Set.copyOf(units).size() == units.size()) {
            return found.get(Math.max(0, units.indexOf(Optional.of(FrequencyUnit.HERTZ))));
        }
        if (!Columns.where(table, column -> Heading.of(column).has(Term.TIME)).isEmpty() && found.isEmpty()) {
            throw COLUMN.fault(Messages.TABLE_IS_A_RECORD.text(table.name()));
        }
        if (!found.isEmpty()
                || table.columns().size() != 2
                || DensityHeading.of(table.columns().get(0)).isPresent()) {
            throw COLUMN.fault(Messages.FREQUENCY_IS_NOT_CLEAR.text(table.name(), Columns.list(table)));
        }
        account.doubt(Messages.FIRST_COLUMN_IS_FREQUENCY.text(account.describe(0)));
        return 0;
    }

    private static FrequencyUnit unit(WholeTable table, int column, Account account) {
        DataTable.Column heading = table.columns().get(column);
        Optional<FrequencyUnit> stated = FrequencyUnit.stated(heading);
        Optional<FrequencyUnit> given = account.values().find(UNIT).flatMap(FrequencyUnit::spelled);
        if (given.isPresent()) {
            if (stated.isPresent() ? !stated.equals(given) : !heading.unit().matches("|f|ω|1/s")) {
                account.doubt(Messages.UNIT_IS_REPLACED.text(
                        account.describe(column), given.get().symbol()));
            }
            return given.get();
        }
        Heading words = Heading.of(new DataTable.Column(heading.name(), ""));
        if (stated.isEmpty() && !heading.unit().matches("|f|ω")
                || words.multiplier().factor() != 1
                || words.has(Term.LOG, Term.LN)) {
            throw UNIT.fault(Messages.FREQUENCY_UNIT_IS_UNKNOWN.text(account.describe(column), table.name()));
        }
        FrequencyUnit usual = FrequencyUnit.suggested(heading).orElse(FrequencyUnit.HERTZ);
        FrequencyUnit unit = stated.orElse(usual);
        if (stated.isEmpty() || usual == FrequencyUnit.RADIANS && unit != usual) {
            account.doubt(Messages.FREQUENCY_IS_TAKEN_IN.text(account.describe(column), unit.symbol()));
        }
        return unit;
    }

    /** Rows that rise or fall may have a step. In any other order, a repeated frequency has no meaning. */
    private static int[] ordered(WholeTable table, double[] all, Account account) {
        int[] given = IntStream.range(0, all.length)
                .filter(row -> !Double.isNaN(all[row]))
                .toArray();
        if (Arrays.stream(given).mapToDouble(row -> all[row]).distinct().count() < 2) {
            throw new InputException(Messages.TOO_FEW_FREQUENCIES.text(table.name()));
        }
        boolean rising = IntStream.range(1, given.length).allMatch(i -> all[given[i]] >= all[given[i - 1]]);
        boolean falling = IntStream.range(1, given.length).allMatch(i -> all[given[i]] <= all[given[i - 1]]);
        int[] rows = IntStream.range(0, given.length)
                .mapToObj(i -> given[falling ? given.length - 1 - i : i])
                .sorted(Comparator.comparingDouble(row -> all[row] + 0.0))
                .mapToInt(Integer::intValue)
                .toArray();
        checkRepeats(table, all, rows, rising || falling, account);
        if (!rising && !falling) {
            account.doubt(Messages.FREQUENCIES_ARE_SORTED.text());
        }
        return rows;
    }

    private static void checkRepeats(WholeTable table, double[] all, int[] rows, boolean inOrder, Account account) {
        int[] repeats = IntStream.range(1, rows.length)
                .filter(i -> all[rows[i]] == all[rows[i - 1]])
                .toArray();
        for (int i : repeats) {
            if (!inOrder || i > 1 && all[rows[i]] == all[rows[i - 2]] || 2 * repeats.length == rows.length) {
                throw new InputException(Messages.FREQUENCY_IS_REPEATED.text(table.name(), table.place(rows[i])));
            }
        }
        if (repeats.length > 0) {
            account.doubt(Messages.REPEAT_IS_A_STEP.text(table.place(rows[repeats[0]])));
        }
    }
}
