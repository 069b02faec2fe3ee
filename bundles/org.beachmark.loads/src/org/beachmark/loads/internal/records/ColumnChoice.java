package org.beachmark.loads.internal.records;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Survey;

/** Which columns of a record are counted. */
public final class ColumnChoice {
    public static final Parameter<String> COLUMN = Parameter.of(
                    "column", Messages.COLUMN_LABEL.text(), TextType.NAME, Messages.COLUMN_HELP.text())
            .optional()
            .asColumn();
    private static final int MAX_CHANNELS = 500;

    private ColumnChoice() {}

    /** In the first file. */
    static List<Integer> first(Survey table, List<Integer> times, Account account, Context context) {
        List<Integer> others = IntStream.range(0, table.columns().size())
                .filter(i -> !times.contains(i) && !account.isUsed(i) && !isFiller(table, i))
                .boxed()
                .toList();
        List<Integer> offered = others.size() == 1
                ? others
                : others.stream().filter(i -> isNumeric(table, i)).toList();
        if (context.values().find(COLUMN).isEmpty()) {
            offered = offered.size() == 1
                    ? offered
                    : offered.stream().filter(i -> !isLabel(table, i)).toList();
            if (offered.size() != 1) {
                throw missing(table);
            }
        }
        List<Integer> chosen = among(table, offered, context);
        for (int column : chosen) {
            if (times.contains(column)) {
                context.warn(
                        Messages.COUNTED_COLUMN_LOOKS_LIKE_TIME.text(table.name(), Columns.describe(table, column)));
            }
        }
        return chosen;
    }

    /** In a file that may lack some of those that the user names, which gives a warning for each. */
    static List<Integer> present(Survey table, List<Integer> times, Account account, Context context) {
        String text = context.values().get(COLUMN);
        if (!text.contains(",") || !Columns.called(table, text).isEmpty()) {
            List<Integer> chosen = first(table, times, account, context);
            return chosen.size() == 1
                    ? chosen
                    : chosen.stream().filter(i -> !isLabel(table, i)).toList();
        }
        return found(List.of(text.split(",", -1)), name -> Columns.named(table, COLUMN, name), context);
    }

    /** The columns of those names that a file has, with a warning for each other. It must have one. */
    public static List<Integer> found(List<String> names, ToIntFunction<String> finder, Context context) {
        Set<Integer> found = new LinkedHashSet<>();
        List<InputException> lacking = new ArrayList<>();
        for (String name : names) {
            try {
                found.add(finder.applyAsInt(name.strip()));
            } catch (InputException e) {
                lacking.add(e);
            }
        }
        if (found.isEmpty()) {
            throw lacking.get(0);
        }
        lacking.forEach(fault -> context.warn(Messages.SENTENCE.text(String.valueOf(fault.getMessage()))));
        return List.copyOf(found);
    }

    /** Those that the user names; failing that, or for "all", those on offer. */
    static List<Integer> among(DataTable table, List<Integer> offered, Context context) {
        String text = context.values().find(COLUMN).orElse("all");
        boolean heading = context.values().find(COLUMN).isPresent()
                && !Columns.called(table, text).isEmpty();
        List<Integer> chosen = !heading && text.equalsIgnoreCase("all") ? offered : Columns.listed(table, COLUMN, text);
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
        if (column < table.columns().size()
                && table.columns().get(column).equals(first.columns().get(column))) {
            return column;
        }
        String name = first.columns().get(column).name();
        String text = Heading.text(first.columns().get(column));
        List<Integer> found = Columns.where(
                table,
                other -> other.name().equalsIgnoreCase(name)
                        || Heading.text(other).equals(text));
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
    private static boolean isFiller(Survey table, int index) {
        Heading heading = table.heading(index);
        return heading.column().unit().equals("RN")
                || heading.has(Term.REMARK) && !heading.isLoad() && !table.isNumeric(index)
                || heading.isBlank() && table.first(index).isEmpty() && !table.lacksHeader();
    }

    /** A column that its heading and its values both show to number the rows. */
    private static boolean isLabel(Survey table, int index) {
        Heading heading = table.heading(index);
        return table.isRunningNumber(index)
                && !table.lacksHeader()
                && (heading.isBlank() || heading.has(Term.SERIAL, Term.SPECIMEN) && !heading.isLoad());
    }

    /** A slip in a number is to be reported, and must not hide its column; nor must a gap. */
    private static boolean isNumeric(Survey table, int column) {
        return table.isNumeric(column) || table.first(column).isEmpty();
    }
}
