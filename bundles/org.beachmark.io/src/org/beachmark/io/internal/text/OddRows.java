package org.beachmark.io.internal.text;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.headings.Words;
import org.beachmark.io.internal.tables.Missing;
import org.beachmark.io.internal.tables.Stamps;

/** Tells the rows that are no data by their cells: totals and statistics, closing lines, and a line cut short. */
final class OddRows {
    /** So many lines with the same decimals show that a program wrote them. */
    static final int ALIKE_LINES = 8;

    private static final Pattern MEAN = Pattern.compile("(?i)(average|mean|mittelwert|平均):?");
    private static final Pattern DECIMALS = Pattern.compile("[-+]?\\d+[.,](\\d\\d+(?:[eEdD][-+]\\d+)?)");
    private static final int LONGEST_LABEL = 40;

    private OddRows() {}

    /** Whether a cell is words, and nothing that a faulty number or time could be. */
    static boolean isWords(String cell) {
        if (cell.isEmpty() || cell.charAt(0) >= '0' && cell.charAt(0) <= '9') {
            return false;
        }
        return !Cells.startsAsNumber(cell)
                && !Missing.is(cell)
                && !Cells.isSlip(cell)
                && !Stamps.isStamp(cell)
                && Stamps.date(cell).isEmpty();
    }

    /**
     * Whether a label opens a row that sums up the others. Among other labels, "Maximum" may be a load case; below
     * numbers it cannot.
     */
    static boolean isSummary(String label, boolean belowNumbers) {
        if (label.length() > LONGEST_LABEL || label.matches("\\p{L}{1,3}[-_ ]?\\d+|[A-MO-Za-mo-z]")) {
            return false;
        }
        Words words = Words.of(label);
        boolean total = words.has(Term.TOTAL, Term.SUM)
                && words.unknown().isEmpty()
                && words.namesOnly(Term.CYCLES, Term.NUMBER, Term.DERIVED)
                && !label.matches("(?i)all\\b.*|.*\\d.*");
        return total
                || MEAN.matcher(label).matches()
                || belowNumbers
                        && words.has(
                                Term.TOTAL,
                                Term.SUM,
                                Term.MEAN,
                                Term.MAXIMUM,
                                Term.MINIMUM,
                                Term.STATISTIC,
                                Term.RANGE,
                                Term.AMPLITUDE,
                                Term.NUMBER,
                                Term.CYCLES,
                                Term.DERIVED);
    }

    /** Whether a last cell lacks decimals that the last cells before it all have. A plain 0 often ends a sequence. */
    static boolean isCutShort(String cell, List<String> before) {
        Set<Integer> lengths = before.stream().map(OddRows::decimals).collect(Collectors.toSet());
        return before.size() >= ALIKE_LINES
                && lengths.size() == 1
                && decimals(cell) < decimals(before.get(0))
                && !cell.matches("(?i)nan|0");
    }

    /** With the exponent. */
    private static int decimals(String cell) {
        Matcher number = DECIMALS.matcher(cell);
        return number.matches() ? number.group(1).length() : 0;
    }
}
