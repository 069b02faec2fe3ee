package org.beachmark.io.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;

/** Finds a data file's columns by what the user or the header calls them. */
public final class Columns {
    private static final int LISTED = 20;

    private static final Pattern MULTIPLE = Pattern.compile(
            "(?i)million|thousand|mio\\b|kilo|mega|\\b[km]-?cycles|10\\^|10[²³⁴-⁹]|1e\\+?\\d|[x×*] ?10|[千万]");

    /** What stands in brackets, or a word. Of two letters only "kN" and "µε": "PA" may be a gauge, and "in" a word. */
    private static final Pattern INNER_UNIT = Pattern.compile("(?<=[(\\[])[^)\\]]+|[\\p{L}/²^]{3,}2?|kN|[µμ]ε");

    private Columns() {}

    /** The index of the column that a parameter names, by its heading or its number from 1. */
    public static int named(DataTable table, Parameter<String> parameter, String wanted) {
        int size = table.columns().size();
        List<Integer> found = where(table, column -> isCalled(column, wanted));
        if (wanted.matches("\\d{1,9}")) {
            int index = Integer.parseInt(wanted) - 1;
            if (index >= 0 && index < size) {
                return index;
            }
        }
        if (found.size() != 1) {
            throw parameter.fault(
                    (found.isEmpty() ? Messages.HAS_NO_COLUMN_GIVE_NAME : Messages.HAS_SEVERAL_COLUMNS_GIVE_NAME)
                            .text(table.name(), wanted, list(table)));
        }
        return found.get(0);
    }

    /** Whether a column has that name, with or without its unit. */
    public static boolean isCalled(DataTable.Column column, String name) {
        return column.name().equalsIgnoreCase(name) || heading(column).equalsIgnoreCase(name);
    }

    /** Whether a column is for words, and so is never the one that is meant. */
    public static boolean isRemark(DataTable.Column column) {
        return key(column.name()).matches("remarks?|comments?|notes?|bemerkung(en)?|kommentar|備考");
    }

    /** Whether two spellings are one unit. */
    public static boolean sameUnit(String one, String other) {
        return one.equals(other)
                || Stream.of(Dimension.STRESS, Dimension.STRAIN, Dimension.FORCE, Dimension.LENGTH)
                        .anyMatch(kind ->
                                kind.factor(one).isPresent() && kind.factor(one).equals(kind.factor(other)));
    }

    /** The unit of a column of tests. A lone letter, as in "pretension N", is a symbol and not a unit. */
    public static String testUnit(DataTable.Column column) {
        String unit = unit(column, Dimension.STRESS, Dimension.FORCE, Dimension.LENGTH);
        return column.unit().isEmpty() && unit.length() == 1 ? "" : unit;
    }

    /** What a filter calls a column: its name without its unit, in lower case and with dashes between its words. */
    public static String key(DataTable.Column column) {
        return key(column, testUnit(column));
    }

    /** The indices of the columns that pass a test. */
    public static List<Integer> where(DataTable table, Predicate<DataTable.Column> test) {
        List<DataTable.Column> columns = table.columns();
        return IntStream.range(0, columns.size())
                .filter(i -> test.test(columns.get(i)))
                .boxed()
                .toList();
    }

    /** Whether one of the words of a column's name matches a pattern in lower case. */
    public static boolean mentions(DataTable.Column column, String pattern) {
        return Arrays.stream(words(column))
                .anyMatch(word -> word.toLowerCase(Locale.ROOT).matches(pattern));
    }

    /**
     * A column's unit: as the file gives it, or else one of those dimensions that its name holds, as in "stress_ksi",
     * "Stress (ksi) CH1" or "Stress in ksi at midspan".
     */
    public static String unit(DataTable.Column column, Dimension... dimensions) {
        if (!column.unit().isEmpty()) {
            return column.unit().equals("-") ? "" : column.unit();
        }
        String name = column.name();
        Stream<String> tails = IntStream.range(0, name.length())
                .filter(start -> start == 0 ? name.length() > 1 : "_ /-,".indexOf(name.charAt(start - 1)) >= 0)
                .mapToObj(start -> name.substring(start).replace('_', '/'));
        Stream<String> inner =
                INNER_UNIT.matcher(name).results().map(found -> found.group().strip());
        return Stream.concat(tails, inner)
                .filter(unit ->
                        Arrays.stream(dimensions).anyMatch(d -> d.factor(unit).isPresent()))
                .findFirst()
                .orElse("");
    }

    /** A column as messages call it. */
    public static String describe(DataTable table, int index) {
        String heading = heading(table.columns().get(index));
        return (index + 1) + (heading.isEmpty() ? "" : " \"" + heading + "\"");
    }

    /** The columns, for a message. */
    public static String list(DataTable table) {
        int size = table.columns().size();
        return IntStream.range(0, Math.min(size, LISTED))
                .mapToObj(i -> describe(table, i))
                .collect(Collectors.joining(", ", "", size > LISTED ? " ... " + size : ""));
    }

    /** A column's name without its unit, in lower case and with dashes between its words. */
    public static String key(DataTable.Column column, String unit) {
        String name = column.name().replace('_', '/');
        int at = column.unit().isEmpty() && !unit.isEmpty() ? name.lastIndexOf(unit) : 0;
        return key(at > 0 ? name.substring(0, at) + name.substring(at + unit.length()) : name);
    }

    /** A name in lower case, with dashes between its words. */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .replace(' ', '-');
    }

    private static String heading(DataTable.Column column) {
        return column.unit().isEmpty() ? column.name() : column.name() + " (" + column.unit() + ")";
    }

    private static String[] words(DataTable.Column column) {
        return column.name().split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    }

    /** Whether a text, a heading or a unit, says that its cycles are in thousands or the like. */
    public static boolean namesAMultiple(String text) {
        return MULTIPLE.matcher(text).find();
    }
}
