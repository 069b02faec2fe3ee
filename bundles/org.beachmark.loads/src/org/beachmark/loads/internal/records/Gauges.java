package org.beachmark.loads.internal.records;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Units;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Scaling;

/**
 * The counted columns as the first file has them, by which they are found and scaled in the others.
 *
 * @param scalings one for each column
 * @param settings the texts of the parameters that scale the numbers
 */
record Gauges(
        Headings first,
        List<Integer> columns,
        List<Scaling> scalings,
        Map<String, String> settings,
        CountedRecord.Conversion conversion) {
    static final List<Parameter<?>> SCALINGS = List.of(CountedRecord.SIGNED_SCALE, Scaling.MODULUS, Scaling.UNIT);

    /** Where a file's rows go, with a channel for each gauge. */
    RecordFile.Target target(DataTable table, List<Channel> channels, TimeSpan before, boolean named, Context context) {
        List<Integer> found = columns.stream()
                .map(column -> ColumnChoice.again(first, column, table))
                .toList();
        double[] factors = IntStream.range(0, found.size())
                .mapToDouble(i -> factor(i, table, found.get(i), context))
                .toArray();
        return new RecordFile.Target(channels, found, factors, before, named);
    }

    /** The factor for a gauge in a file, whose unit must come to that of the first. */
    double factor(int gauge, DataTable table, int column, Context context) {
        DataTable.Column heading = first.columns().get(columns.get(gauge));
        double firstFactor = scalings.get(gauge).factor();
        if (table.columns().get(column).equals(heading)) {
            return firstFactor;
        }
        Scaling scaling = conversion.of(table, column, Values.parse(SCALINGS, settings), context);
        String unit = Scaling.unitOf(Heading.of(table.columns().get(column)));
        String firstUnit = Scaling.unitOf(Heading.of(heading));
        // Beside a file in ksi, one without a unit is hardly in MPa.
        boolean unconverted = scaling.factor() == firstFactor || unit.isEmpty() || firstUnit.isEmpty();
        boolean supplied = settings.containsKey(Scaling.UNIT.name()) && (unit.isEmpty() || firstUnit.isEmpty());
        if (!Units.same(unit, firstUnit) && unconverted && !supplied) {
            throw new InputException(Messages.HAS_COLUMN_BUT_HAS_FILES.text(
                    table.name(),
                    Columns.describe(table, column),
                    first.name(),
                    Columns.describe(first, columns.get(gauge))));
        }
        return scaling.factor();
    }
}
