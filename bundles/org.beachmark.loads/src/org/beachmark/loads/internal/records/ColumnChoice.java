package org.beachmark.loads.internal.records;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.io.internal.tables.Columns;

/** Which columns of a record are counted. */
public final class ColumnChoice {
    public static final Parameter<String> COLUMN = Parameter.of(
                    "column", Messages.COLUMN_LABEL.text(), TextType.NAME, Messages.COLUMN_HELP.text())
            .optional()
            .asColumn();
    private static final int MAX_CHANNELS = 500;

    private ColumnChoice() {}

    /** In the first file, which stands on its first row. */
    static List<Integer> first(DataTable table, List<Integer> times, Context context) {
        List<Integer> others = IntStream.range(0, table.columns().size())
                .filter(i -> !times.contains(i) && !isFiller(table, i))
                .boxed()
                .toList();
        if (context.values().find(COLUMN).isEmpty() && others.size() != 1) {
            throw missing(table);
        }
        List<Integer> chosen = among(
                table,
                others.size() == 1
                        ? others
                        : others.stream().filter(i -> isNumeric(table, i)).toList(),
                context);
        for (int column : chosen) {
            if (times.contains(column)) {
                context.warn(
                        Messages.COUNTED_COLUMN_LOOKS_LIKE_TIME.text(table.name(), Columns.describe(table, column)));
            }
        }
        return chosen;
    }

    /** Those that the user names; failing that, or for "all", those on offer. */
    static List<Integer> among(DataTable table, List<Integer> offered, Context context) {
        String text = context.values().find(COLUMN).orElse("all");
        boolean heading = context.values().find(COLUMN).isPresent()
                && !Columns.where(table, column -> Columns.isCalled(column, text))
                        .isEmpty();
        List<Integer> chosen = !heading && text.equalsIgnoreCase("all")
                ? offered
                : Arrays.stream(heading ? new String[] {text} : text.split(",", -1))
                        .map(name -> Columns.named(table, COLUMN, name.strip()))
                        .distinct()
                        .toList();
        if (chosen.isEmpty()) {
            throw COLUMN.fault(Messages.HAS_NO_COLUMN_OF_NUMBERS_BESIDE.text(table.name(), Columns.list(table)));
        }
        if (chosen.size() > MAX_CHANNELS) {
            throw COLUMN.fault(Messages.NAMES_COLUMNS_LIMIT_IS_IN_ONE.text(chosen.size(), MAX_CHANNELS));
        }
        return chosen;
    }

    /** In a later file: the column with the heading that it had in the first. */
    static int again(DataTable first, int column, DataTable table) {
        String name = first.columns().get(column).name();
        List<Integer> found = Columns.where(table, other -> other.name().equalsIgnoreCase(name));
        if (found.contains(column)) {
            return column;
        }
        if (found.size() != 1 || name.isEmpty()) {
            throw new InputException(Messages.LACKS_COLUMN_OF_IT_HAS.text(
                    table.name(), Columns.describe(first, column), first.name(), Columns.list(table)));
        }
        return found.get(0);
    }

    static InputException missing(DataTable table) {
        return COLUMN.fault(Messages.IS_MISSING_SAY_WHICH_COLUMN.text(table.name(), Columns.list(table)));
    }

    /** A logger's record number, remarks, or an empty margin beside a table that has a header. */
    private static boolean isFiller(DataTable table, int index) {
        DataTable.Column column = table.columns().get(index);
        return column.unit().equals("RN")
                || Columns.isRemark(column)
                || column.name().isEmpty()
                        && table.text(index).isEmpty()
                        && !Columns.where(table, other -> !other.name().isEmpty())
                                .isEmpty();
    }

    private static boolean isNumeric(DataTable table, int column) {
        // A slip in a number is to be reported, and must not hide its column.
        return table.text(column).matches(".*\\d.*") && !table.text(column).matches("\\p{L}.*")
                || table.text(column).matches("(?i)|nan|#?n/?a|null|none|-+");
    }
}
