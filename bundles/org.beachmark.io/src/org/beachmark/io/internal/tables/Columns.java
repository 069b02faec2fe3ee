package org.beachmark.io.internal.tables;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Units;

/** Finds a data file's columns by what the user calls them, and names them in messages. */
public final class Columns {
    /** In place of a column, for a role that none is to have. */
    private static final String NONE = "none";

    private static final int LISTED = 20;

    private Columns() {}

    /** A parameter that gives a column its role. */
    public static Parameter<String> role(String name, String label, String help) {
        return Parameter.of(name, label, TextType.NAME, help)
                .optional()
                .asColumn()
                .inGroup(Groups.COLUMNS);
    }

    /** The index of the column that a parameter names, by its heading or its number from 1. */
    public static int named(DataTable table, Parameter<String> parameter, String wanted) {
        if (wanted.matches("\\d{1,9}")) {
            int index = Integer.parseInt(wanted) - 1;
            if (index >= 0 && index < table.columns().size()) {
                return index;
            }
        }
        List<Integer> found = called(table, wanted);
        if (found.size() != 1) {
            throw parameter.fault(
                    (found.isEmpty() ? Messages.HAS_NO_COLUMN_GIVE_NAME : Messages.HAS_SEVERAL_COLUMNS_GIVE_NAME)
                            .text(table.name(), wanted, list(table)));
        }
        return found.get(0);
    }

    /** The columns of a list parted by commas. A heading that holds a comma is one column. */
    public static List<Integer> listed(DataTable table, Parameter<String> parameter, String text) {
        boolean whole = !text.matches("[\\d, ]+") && !called(table, text).isEmpty();
        return Arrays.stream(whole ? new String[] {text} : text.split(",", -1))
                .map(name -> named(table, parameter, name.strip()))
                .distinct()
                .toList();
    }

    /** The columns of that name. The strictest match that finds any counts, so that n is not N where both are there. */
    public static List<Integer> called(DataTable table, String name) {
        String key = key(name);
        List<Predicate<DataTable.Column>> matches = List.of(
                column -> Heading.text(column).equals(name),
                column -> column.name().equals(name),
                column -> column.name().equalsIgnoreCase(name),
                column -> !key.isEmpty() && key(Heading.text(column)).equals(key),
                column -> !key.isEmpty() && key(column).equals(key),
                // Below a heading that spans several columns.
                column -> column.name().endsWith(" · " + name),
                column -> column.name().replaceFirst(" *[(\\[].*", "").equalsIgnoreCase(name));
        return matches.stream()
                .map(match -> where(table, match))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The unit of a column of tests. A lone letter, as in "pretension N", is a symbol and not a unit. */
    public static String testUnit(DataTable.Column column) {
        if (!column.unit().isEmpty()) {
            return column.unit().equals("-") ? "" : column.unit();
        }
        String unit = Units.within(column.name(), Dimension.STRESS, Dimension.FORCE, Dimension.LENGTH);
        return unit.length() == 1 ? "" : unit;
    }

    /** What a filter calls a column: its name without its unit, in lower case and with dashes between its words. */
    public static String key(DataTable.Column column) {
        String unit = testUnit(column);
        String name = column.name().replace('_', '/');
        int at = column.unit().isEmpty() && !unit.isEmpty() ? name.lastIndexOf(unit) : 0;
        return key(at > 0 ? name.substring(0, at) + name.substring(at + unit.length()) : name);
    }

    /** A name in lower case, with dashes between its words. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .replace(' ', '-');
    }

    /** The indices of the columns that pass a test. */
    public static List<Integer> where(DataTable table, Predicate<DataTable.Column> test) {
        List<DataTable.Column> columns = table.columns();
        return IntStream.range(0, columns.size())
                .filter(i -> test.test(columns.get(i)))
                .boxed()
                .toList();
    }

    /** A column as messages call it. */
    public static String describe(DataTable table, int index) {
        String heading = Heading.text(table.columns().get(index));
        return (index + 1) + (heading.isEmpty() ? "" : " \"" + heading + "\"");
    }

    /** Some columns, for a message. */
    public static String list(DataTable table, List<Integer> columns) {
        String last = columns.size() > LISTED ? " ... " + (columns.get(columns.size() - 1) + 1) : "";
        return columns.stream().limit(LISTED).map(i -> describe(table, i)).collect(Collectors.joining(", ", "", last));
    }

    /** All the columns, for a message. */
    public static String list(DataTable table) {
        return list(table, where(table, column -> true));
    }

    /** Whether a text says that no column has a role. A column may have that name, too. */
    public static boolean isNone(DataTable table, String text) {
        return text.equalsIgnoreCase(NONE) && called(table, NONE).isEmpty();
    }
}
