package org.beachmark.io.internal.tables;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.core.InputException;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.headings.Units;
import org.beachmark.io.internal.headings.Words;

/** Columns that hold the unit of the values beside them. */
public final class UnitColumns {
    private final Survey table;

    /** The unit that each of them has. */
    private final Map<Integer, String> units = new LinkedHashMap<>();

    /** Finds them, and gives the columns of values their units. The user's own unit comes before them. */
    public UnitColumns(Survey table, Account account) {
        this.table = table;
        for (int column : table.where(i -> holdsUnits(table, i))) {
            List<String> found = table.distinct(column);
            int target = target(column);
            if (account.values().find(Scaling.UNIT).isPresent() && found.size() == 1 || target < 0) {
                account.use(column, Messages.UNIT_NOT_USED.text(), found.get(0));
                continue;
            }
            String own = table.heading(target).unit();
            if (found.stream().anyMatch(unit -> !Units.same(unit, found.get(0)))) {
                throw mixed(column, found.get(0), found.get(1));
            }
            if (!own.isEmpty() && !Units.same(own, found.get(0))) {
                throw Scaling.UNIT.fault(Messages.UNITS_DISAGREE.text(
                        table.name(), account.describe(target), account.describe(column), found.get(0)));
            }
            account.use(column, Messages.UNIT_OF_COLUMN.text(target + 1), found.get(0));
            units.put(column, found.get(0));
            if (own.isEmpty()) {
                table.setUnit(target, found.get(0));
            }
        }
    }

    private static boolean holdsUnits(Survey table, int column) {
        if (!table.hasText(column) || table.isNumeric(column)) {
            return false;
        }
        List<String> cells = table.distinct(column);
        return !cells.isEmpty()
                && (table.heading(column).has(Term.UNIT)
                        || cells.stream()
                                .allMatch(cell -> cell.length() > 1
                                        && Units.isOne(cell, Dimension.STRESS, Dimension.STRAIN, Dimension.FORCE)));
    }

    /** The nearest column of numbers that such a unit can belong to, the left one first; −1 if there is none. */
    private int target(int column) {
        boolean time = Units.isOne(table.first(column), Dimension.TIME)
                && !table.first(column).endsWith("S");
        return table.where(i -> table.isNumeric(i) && time == table.heading(i).has(Term.TIME, Term.DATE)).stream()
                .filter(i -> !table.heading(i).has(Term.CYCLES, Term.NUMBER, Term.LIFE, Term.SERIAL, Term.RUN_OUT)
                        || Words.of(table.first(column)).has(Term.CYCLES))
                .min(Comparator.comparingInt(i -> i < column ? column - i : i))
                .orElse(-1);
    }

    /** Whether there are any. */
    public boolean isEmpty() {
        return units.isEmpty();
    }

    /** Refuses a row whose unit is not that of the first rows. */
    public void checkRow() {
        for (Map.Entry<Integer, String> unit : units.entrySet()) {
            String cell = table.text(unit.getKey());
            if (!Units.same(cell, unit.getValue()) && !Missing.is(cell)) {
                throw mixed(unit.getKey(), unit.getValue(), cell);
            }
        }
    }

    private InputException mixed(int column, String one, String other) {
        return RowFilter.WHERE.fault(
                Messages.UNITS_ARE_MIXED.text(Columns.describe(table, column), table.name(), one, other, column + 1));
    }
}
