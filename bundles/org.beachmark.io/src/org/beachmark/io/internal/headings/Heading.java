package org.beachmark.io.internal.headings;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.units.Dimension;

/**
 * A column's heading, taken apart.
 *
 * @param unit a known one; empty if there is none
 * @param foreignUnit what stands in a unit's place and is not understood, such as mV/V
 * @param legend what it says of single values, as in "(1 = failed)" or "(R = 0.1)"
 */
public record Heading(
        DataTable.Column column,
        Words words,
        Multiplier multiplier,
        Per per,
        String unit,
        String foreignUnit,
        Map<String, String> legend) {

    /** The thousands of files of a campaign have the same few headings. */
    private static final Map<String, Heading> KEPT = new ConcurrentHashMap<>();

    private static final int MOST_KEPT = 2048;

    /** Takes a heading apart. */
    public static Heading of(DataTable.Column column) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return KEPT.computeIfAbsent(column.name() + '\n' + column.unit(), key -> new HeadingParser(column).heading());
    }

    /** Whether it has any of those terms. */
    public boolean has(Term... any) {
        return words.has(any);
    }

    /** Whether the column has no heading. */
    public boolean isBlank() {
        return column.name().isEmpty() && column.unit().isEmpty();
    }

    /** Whether it has a digit, as the name of one gauge among several does. */
    public boolean isNumbered() {
        return text().matches(".*\\d.*");
    }

    /** Whether its unit is of that dimension. */
    public boolean isIn(Dimension dimension) {
        return !unit.isEmpty() && dimension.factor(unit).isPresent();
    }

    /** Whether a word or the unit says that it is a stress, a strain or a force. */
    public boolean isLoad() {
        return (has(Term.STRESS, Term.STRAIN, Term.FORCE) || hasUnitOfLoad())
                && !has(Term.RATIO, Term.PROPERTY, Term.DERIVED, Term.ALLOWABLE)
                && (hasUnitOfLoad() || !has(Term.FACTOR, Term.CONDITION, Term.UNIT, Term.CYCLES, Term.NUMBER));
    }

    /** Whether it is a strain, by its unit or, without one, by its words. */
    public boolean isStrain() {
        return isIn(Dimension.STRAIN) || unit.isEmpty() && has(Term.STRAIN) && !has(Term.STRESS);
    }

    /** A percentage is a strain only if a word says so. */
    private boolean hasUnitOfLoad() {
        return isIn(Dimension.STRESS) || isIn(Dimension.FORCE) || isIn(Dimension.STRAIN) && !unit.equals("%");
    }

    /** Whether it is one half of a range. */
    public boolean isAmplitude() {
        return has(Term.HALF) && has(Term.RANGE) || has(Term.AMPLITUDE) && !has(Term.DOUBLE, Term.RANGE);
    }

    /** Whether it is a whole range. */
    public boolean isRange() {
        return has(Term.RANGE, Term.AMPLITUDE) && !isAmplitude();
    }

    /** A cell's number as the quantity itself, in the heading's unit. */
    public double unlogged(double number) {
        if (has(Term.LN)) {
            return Math.exp(number);
        }
        return has(Term.LOG) ? Math.pow(10, number) : number;
    }

    /** As the file has it, with its unit in brackets. */
    public String text() {
        return text(column);
    }

    /** A heading as the file has it, with its unit in brackets. */
    public static String text(DataTable.Column column) {
        return column.unit().isEmpty() ? column.name() : (column.name() + " (" + column.unit() + ")").strip();
    }
}
