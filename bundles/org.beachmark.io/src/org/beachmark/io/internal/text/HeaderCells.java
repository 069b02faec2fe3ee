package org.beachmark.io.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.headings.Words;

/** Turns the cells of a header's lines into columns. */
final class HeaderCells {
    private static final int LONGEST_HEADING = 500;
    private static final String OPENING = "([【";
    private static final String CLOSING = ")]】";

    private HeaderCells() {}

    /** At least that many columns, of headings and the row of units below them, which may be empty. */
    static List<DataTable.Column> columns(List<String> names, List<String> units, int least) {
        List<DataTable.Column> columns = new ArrayList<>();
        for (int i = 0; i < Math.max(least, Header.filledWidth(names)); i++) {
            String unit = cell(units, i).replaceAll("^[(\\[](.*)[)\\]]$", "$1");
            columns.add(
                    unit.matches("-?") && isBracketed(cell(names, i))
                            ? column(cell(names, i))
                            : new DataTable.Column(cell(names, i), unit));
        }
        return List.copyOf(columns);
    }

    private static String cell(List<String> cells, int index) {
        return index < cells.size() ? shortened(cells.get(index)) : "";
    }

    static String shortened(String cell) {
        return Cells.narrow(cell.substring(0, Math.min(cell.length(), LONGEST_HEADING)));
    }

    /** Whether a heading ends with something in brackets. */
    static boolean isBracketed(String heading) {
        return lastBracket(heading) >= 0;
    }

    /** The last bracket holds the unit, as in "Stress (top flange) [ksi]". */
    private static DataTable.Column column(String heading) {
        int open = lastBracket(heading);
        return open < 0
                ? new DataTable.Column(heading, "")
                : new DataTable.Column(
                        heading.substring(0, open).replaceFirst("[\\s_]+$", ""),
                        heading.substring(open + 1, heading.length() - 1).strip());
    }

    /** Where the bracket that ends a heading opens; −1 if none ends it. */
    private static int lastBracket(String heading) {
        int depth = 0;
        for (int i = heading.length() - 1; i >= 0; i--) {
            depth += CLOSING.indexOf(heading.charAt(i)) >= 0 ? 1 : 0;
            if (depth == 0) {
                return -1;
            }
            depth -= OPENING.indexOf(heading.charAt(i)) >= 0 ? 1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    /** Whether two lines are one header: the lower has gaps under the upper's headings, or only parts a wide one. */
    static boolean areStacked(List<String> upper, List<String> lower, int width) {
        boolean fills = IntStream.range(0, width)
                .anyMatch(i -> cell(lower, i).isEmpty() && !cell(upper, i).isEmpty());
        boolean several = upper.stream().filter(cell -> !cell.isEmpty()).count() > 1;
        boolean parts = IntStream.range(0, width)
                .anyMatch(i ->
                        !cell(upper, i).isEmpty() && isQualifier(cell(lower, i)) && isQualifier(cell(lower, i + 1)));
        boolean twice =
                lower.stream().filter(cell -> !cell.isEmpty()).distinct().count()
                        < lower.stream().filter(cell -> !cell.isEmpty()).count();
        boolean spans = several || cell(upper, 0).isEmpty();
        return upper.size() > 1
                && Header.filledWidth(upper) <= width
                && upper.stream().noneMatch(Cells::isNumber)
                && (parts || spans && (fills || twice));
    }

    /** Whether a cell only says which of a quantity's values is meant, as "max" or "from" does. */
    static boolean isQualifier(String cell) {
        Words words = Words.of(column(cell).name());
        return words.namesOnly()
                && words.unknown().isEmpty()
                && words.has(Term.FROM, Term.TO, Term.MINIMUM, Term.MAXIMUM, Term.RANGE, Term.MEAN, Term.AMPLITUDE);
    }

    /** The headings of two lines, as "Stress · max (MPa)". An upper one reaches over the empty cells to its right. */
    static List<String> stacked(List<String> upper, List<String> lower, int width, Predicate<String> isUnit) {
        List<String> headings = new ArrayList<>();
        String spanning = "";
        for (int i = 0; i < width; i++) {
            boolean reached =
                    cell(upper, i).isEmpty() && i > 0 && !cell(lower, i - 1).isEmpty();
            spanning = reached && isPart(cell(lower, i), lower) ? spanning : cell(upper, i);
            DataTable.Column above = column(spanning);
            DataTable.Column below = column(cell(lower, i));
            if (below.unit().isEmpty() && isUnit.test(below.name()) && !isQualifier(below.name())) {
                below = new DataTable.Column("", below.name());
            }
            boolean both = !above.name().isEmpty() && !below.name().isEmpty();
            headings.add(Heading.text(new DataTable.Column(
                    above.name() + (both ? " · " : "") + below.name(),
                    below.unit().isEmpty() ? above.unit() : below.unit())));
        }
        return headings;
    }

    /** A heading that names a quantity stands by itself, unless the line has it twice. */
    private static boolean isPart(String heading, List<String> line) {
        return !heading.isEmpty()
                && (Words.of(column(heading).name()).namesOnly() || Collections.frequency(line, heading) > 1);
    }
}
