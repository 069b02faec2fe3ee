package org.beachmark.loads.internal.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Units;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.loads.internal.records.ColumnChoice;

/** The names by which a gauge is known from one file to the next. */
public final class GaugeNames {
    private static final String NUMBER = "\\d{1,9}";

    private GaugeNames() {}

    /** Whether the user gives any gauge by the number of its column. */
    public static boolean areNumbered(Values values) {
        return typed(values).anyMatch(word -> word.matches(NUMBER));
    }

    private static Stream<String> typed(Values values) {
        return Arrays.stream(values.get(ColumnChoice.COLUMN).split(",", -1)).map(String::strip);
    }

    /** The user's gauges, with this file's heading for each number that has one of its own. */
    static List<String> headed(DataTable table, Values values) {
        List<String> names = new ArrayList<>();
        for (String word : typed(values).toList()) {
            String name = word.matches(NUMBER) ? own(table, Columns.named(table, ColumnChoice.COLUMN, word)) : "";
            names.add(name.isEmpty() || name.matches(NUMBER) ? word : name);
        }
        return names;
    }

    /** The column of a gauge's name, or of anything else that a user may call a column. */
    static int column(DataTable table, String name) {
        List<Integer> found = Columns.where(table, column -> bare(column).equalsIgnoreCase(name));
        return found.size() == 1 && !name.matches(NUMBER)
                ? found.get(0)
                : Columns.named(table, ColumnChoice.COLUMN, name);
    }

    static String of(DataTable table, int column) {
        String own = own(table, column);
        return own.isEmpty() ? (table.columns().get(column).name() + " #" + (column + 1)).strip() : own;
    }

    /** Empty if the heading does not tell the column from the others. */
    private static String own(DataTable table, int column) {
        String bare = bare(table.columns().get(column));
        if (Columns.where(table, other -> bare(other).equalsIgnoreCase(bare)).size() == 1) {
            return bare;
        }
        String name = table.columns().get(column).name();
        return Columns.where(table, other -> other.name().equalsIgnoreCase(name))
                                .size()
                        == 1
                ? name
                : "";
    }

    /** Without a unit at its end, so that SG2_MPa is SG2 [MPa]. */
    private static String bare(DataTable.Column column) {
        String name = column.name();
        String unit = column.unit().isEmpty() ? Units.within(name, Dimension.STRESS, Dimension.STRAIN) : "";
        if (unit.length() < 2 || !name.replace('_', '/').endsWith(unit)) {
            return name;
        }
        String bare = name.substring(0, name.length() - unit.length()).replaceFirst("[-_ /,]+$", "");
        return bare.isEmpty() ? name : bare;
    }
}
