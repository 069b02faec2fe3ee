package org.beachmark.io.internal.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;

/**
 * How a file writes its numbers.
 *
 * @param mark the decimal mark
 * @param separators the characters that may part thousands
 */
record Notation(char mark, String separators) {
    static final Parameter<String> DECIMAL = Parameter.of(
                    "decimal",
                    Messages.DECIMAL_LABEL.text(),
                    ChoiceType.of("auto", "point", "comma"),
                    Messages.DECIMAL_HELP.text())
            .withDefault("auto")
            .withOptionLabels(
                    Messages.OPTION_DECIMAL_AUTO.text(),
                    Messages.OPTION_DECIMAL_POINT.text(),
                    Messages.OPTION_DECIMAL_COMMA.text())
            .inGroup(Groups.FILE_FORMAT);
    static final Notation PLAIN = new Notation('.', "");
    private static final String BEYOND_DOUBT = " '’\u202f\u2009";
    private static final Pattern GROUPED = Pattern.compile(
            "[+−-]?[1-9]\\d{0,2}([.," + BEYOND_DOUBT + "])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)([.,])\\d*)?");

    /** As the user says, or as the rows show. What they leave open is refused. */
    static Notation of(List<List<String>> rows, Delimiter delimiter, String name, Context context) {
        // In a file of one column, a space more likely parts two values.
        String safe = delimiter == Delimiter.NONE ? BEYOND_DOUBT.substring(1) : BEYOND_DOUBT;
        String decimal = context.values().get(DECIMAL);
        if (!decimal.equals("auto")) {
            return decimal.equals("comma") ? new Notation(',', safe + '.') : new Notation('.', safe + ',');
        }
        List<String> cells = rows.stream()
                .flatMap(List::stream)
                .map(cell -> cell.startsWith(">") ? cell.substring(1).strip() : cell)
                .toList();
        List<Character> clear = cells.stream()
                .map(Notation::shownMark)
                .filter(shown -> shown != ' ')
                .toList();
        Optional<String> doubtful =
                cells.stream().filter(Notation::isDoubtful).max(Comparator.comparing(cell -> cell.contains(",")));
        if (clear.isEmpty()) {
            doubtful.ifPresent(cell -> settle(cell, delimiter, name, context));
            return new Notation('.', safe);
        }
        char mark = Layout.commonest(clear.stream());
        String other = mark == '.' ? "," : ".";
        boolean grouped = cells.stream()
                        .anyMatch(cell -> cell.contains(other) && !Cells.isNumber(cell) && shownMark(cell) == mark)
                || groupsWholeNumbers(rows, other, name, context);
        return new Notation(mark, grouped ? safe + other : safe);
    }

    /** Whether a cell has one mark that could be of either kind, as 1,250 has. Thousands of cells are asked. */
    private static boolean isDoubtful(String cell) {
        int mark = cell.length() - 4;
        int first = mark > 0 && "+−-".indexOf(cell.charAt(0)) >= 0 ? 1 : 0;
        if (mark <= first || mark > first + 3 || cell.charAt(first) == '0' || ".,".indexOf(cell.charAt(mark)) < 0) {
            return false;
        }
        for (int i = first; i < cell.length(); i++) {
            if (i != mark && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
                return false;
            }
        }
        return true;
    }

    /** A file in which every mark has three digits after it. */
    private static void settle(String cell, Delimiter delimiter, String name, Context context) {
        if (cell.contains(",") || delimiter == Delimiter.SEMICOLON) {
            throw DECIMAL.fault(Messages.IN_MAY_HOLD_DECIMAL_MARK.text(cell, name));
        }
        if (delimiter != Delimiter.COMMA) {
            context.warn(Messages.POINT_IN_NUMBERS_SUCH_AS_IS_READ.text(name, cell));
        }
    }

    /** Whether the other mark stands only as in 450,000, in columns without decimals. */
    private static boolean groupsWholeNumbers(List<List<String>> rows, String other, String name, Context context) {
        Map<Integer, String> doubtful = new TreeMap<>();
        Set<Integer> decimal = new HashSet<>();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                String cell = row.get(i);
                if (cell.contains(other) && isDoubtful(cell)) {
                    doubtful.putIfAbsent(i, cell);
                } else if (Cells.isNumber(cell) && (cell.contains(".") || cell.contains(","))) {
                    decimal.add(i);
                }
            }
        }
        if (doubtful.isEmpty() || !Collections.disjoint(doubtful.keySet(), decimal)) {
            return false;
        }
        String cell = doubtful.values().iterator().next();
        context.warn(Messages.IS_READ_AS_SINCE_OTHER_COLUMNS.text(name, cell, cell.replace(other, "")));
        return true;
    }

    /** The decimal mark that a cell proves; a space if it proves none. */
    private static char shownMark(String cell) {
        if (Cells.isNumber(cell)) {
            if (isDoubtful(cell)) {
                return ' ';
            }
            if (cell.contains(",")) {
                return ',';
            }
            return cell.contains(".") ? '.' : ' ';
        }
        Matcher grouped = GROUPED.matcher(cell);
        if (!grouped.matches()) {
            return ' ';
        }
        if (grouped.group(2) != null) {
            return grouped.group(2).charAt(0);
        }
        return switch (grouped.group(1)) {
            case "," -> '.';
            case "." -> ',';
            default -> ' ';
        };
    }

    /** Whether a cell is a number with thousands separators, in some notation. */
    static boolean isGrouped(String cell) {
        return GROUPED.matcher(cell).matches();
    }

    /** The finite number in a cell; NaN if it holds anything else. */
    double number(String cell) {
        double plain = Cells.number(cell, mark);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        Matcher grouped = GROUPED.matcher(cell);
        return grouped.matches() && separators.contains(grouped.group(1))
                ? Cells.number(cell.replace(grouped.group(1), ""), mark)
                : Double.NaN;
    }
}
