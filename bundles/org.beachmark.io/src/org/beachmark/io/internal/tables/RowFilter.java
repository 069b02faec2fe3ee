package org.beachmark.io.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.units.Dimension;

/** The rows of a table that pass a filter, such as "pattern = hole | edge; source != B; cycles < 5e6". */
public final class RowFilter extends ForwardingTable {
    /** The conditions. */
    public static final Parameter<String> WHERE = Parameter.of(
                    "where", Messages.WHERE_LABEL.text(), TextType.NAME, Messages.WHERE_HELP.text())
            .optional()
            .inGroup(Groups.COLUMNS);

    private static final Pattern CONDITION = Pattern.compile("(.+?)\\s*(!=|<=|>=|=|<|>)\\s*(.*)");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?");
    private final DataTable table;
    private final Context context;
    private final List<BooleanSupplier> conditions = new ArrayList<>();
    private final Set<Integer> tested = new HashSet<>();
    private final Set<Integer> bounded = new HashSet<>();
    private final Set<Integer> labelled = new HashSet<>();
    private final Set<Integer> gapped = new HashSet<>();
    private String firstDropped = "";
    private long seen;
    private long kept;

    /** Takes over a table that stands before its first row. */
    public RowFilter(DataTable table, Context context) {
        this(table, context, column -> true);
    }

    /** The same, with only the conditions on some columns. */
    public RowFilter(DataTable table, Context context, IntPredicate filtered) {
        this.table = table;
        this.context = context;
        for (String text : context.values().find(WHERE).orElse("").split(";")) {
            if (!text.isBlank()) {
                conditions.add(condition(text.strip(), filtered));
            }
        }
    }

    /** The rows read so far, whether they passed or not. */
    public long seen() {
        return seen;
    }

    /** Whether a condition keeps only those of a column's numbers that are above or below some value. */
    public boolean bounds(int column) {
        return bounded.contains(column);
    }

    /** Whether a condition is on that column. */
    public boolean tests(int column) {
        return tested.contains(column);
    }

    @Override
    public List<Omission> omissions() {
        Omissions dropped = new Omissions();
        if (seen > kept) {
            dropped.add(new Omission(Messages.FAILS_FILTER.text(), seen - kept, firstDropped));
        }
        return dropped.after(table.omissions());
    }

    private BooleanSupplier condition(String text, IntPredicate filtered) {
        Matcher parts = CONDITION.matcher(text);
        if (!parts.matches()
                || Columns.called(table, parts.group(1)).isEmpty()
                        && !parts.group(1).matches("\\d+")) {
            List<String> keys = table.columns().stream().map(Columns::key).toList();
            throw WHERE.fault(Messages.MUST_BE_COLUMN_ONE_OF_AND_VALUE.text(text, String.join(", ", keys)));
        }
        int column = Columns.called(table, parts.group(1)).stream()
                .findFirst()
                .orElseGet(() -> Columns.named(table, WHERE, parts.group(1)));
        if (!filtered.test(column)) {
            return () -> true;
        }
        tested.add(column);
        String operator = parts.group(2);
        if (operator.equals("=") || operator.equals("!=")) {
            List<String> words = Arrays.stream(parts.group(3).split("\\|", -1))
                    .map(String::strip)
                    .toList();
            return () -> {
                if (!words.contains("")) {
                    watchGaps(column);
                }
                return words.stream().anyMatch(word -> same(word, table.text(column))) == operator.equals("=");
            };
        }
        bounded.add(column);
        double bound = number(parts.group(3), text);
        return () -> {
            String cell = table.text(column).replaceFirst("^>\\s*", "");
            double value = table.parse(cell);
            if (Double.isNaN(value)) {
                throw WHERE.fault(Messages.COMPARES_NUMBERS_BUT_IS_NOT.text(text, cell, name(), place()));
            }
            return value == bound ? operator.endsWith("=") : value < bound == operator.startsWith("<");
        };
    }

    /** A pivot table writes a group's label into its first row alone. */
    private void watchGaps(int column) {
        if (!table.text(column).isEmpty()) {
            labelled.add(column);
        } else if (labelled.contains(column) && gapped.add(column)) {
            context.warn(Messages.EMPTY_IS_NO_LABEL.text(name(), Columns.describe(table, column), place()));
        }
    }

    private boolean same(String word, String cell) {
        return NUMBER.matcher(word).matches() && !Double.isNaN(table.parse(cell))
                ? Double.parseDouble(word) == table.parse(cell)
                : word.equalsIgnoreCase(cell);
    }

    private static double number(String text, String condition) {
        try {
            return Dimension.NONE.parse(text);
        } catch (InputException e) {
            throw WHERE.fault(Messages.COMPARES_NUMBERS.text(condition, e.getMessage()));
        }
    }

    @Override
    public boolean next() {
        while (table.next()) {
            context.checkCancelled();
            seen++;
            if (conditions.isEmpty() || conditions.stream().allMatch(BooleanSupplier::getAsBoolean)) {
                kept++;
                return true;
            }
            firstDropped = firstDropped.isEmpty() ? place() : firstDropped;
        }
        if (kept == 0 && seen > 0) {
            throw WHERE.fault(Messages.KEEPS_NONE_OF_ROWS.text(seen, name()));
        }
        return false;
    }

    @Override
    public Optional<Block> nextBlock(Wanted wanted) {
        return conditions.isEmpty() ? table.nextBlock(wanted) : Optional.empty();
    }

    @Override
    protected DataTable table() {
        return table;
    }
}
