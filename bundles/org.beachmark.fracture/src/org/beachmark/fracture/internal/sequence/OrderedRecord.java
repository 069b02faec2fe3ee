package org.beachmark.fracture.internal.sequence;

import java.util.List;
import java.util.stream.DoubleStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Scaling;

/** A record that is held in memory and counted so that each overload keeps its place. */
public final class OrderedRecord implements LoadingType {
    private static final Parameter<String> FILE =
            Parameter.of("file", "Record", TextType.FILE, "Stress against time. It is taken to repeat.");
    private static final Parameter<String> COLUMN = Parameter.of(
                    "column", "Column", TextType.NAME, "By name or number from 1. Not needed if there is only one.")
            .optional();
    private static final Parameter<Double> SCALE = Parameter.of(
                    "scale",
                    "Scale",
                    NumberType.of(Dimension.NONE),
                    "MPa for each unit of the column. Not needed if that is a unit of stress.")
            .optional();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, COLUMN, SCALE, Scaling.MODULUS, Scaling.UNIT, BlockLoading.DURATION);
    }

    @Override
    public StressCycles create(Context context) {
        Values values = context.values();
        try (DataTable table = context.open(FILE)) {
            if (values.find(COLUMN).isEmpty() && table.columns().size() != 1) {
                throw COLUMN.fault(
                        "is missing; say which column of " + table.name() + " to count, out of " + Columns.list(table));
            }
            int column = values.find(COLUMN)
                    .map(name -> Columns.named(table, COLUMN, name))
                    .orElse(0);
            double scale = Scaling.toStress(table, column, values, context).factor();
            if (scale == 0) {
                throw SCALE.fault("must not be 0");
            }
            DoubleStream.Builder samples = DoubleStream.builder();
            while (table.next()) {
                context.checkCancelled();
                double sample = scale * table.number(column);
                if (!Double.isFinite(sample)) {
                    throw new InputException(table.name() + ", " + table.place() + ": \"" + table.text(column)
                            + "\" is no stress; a record in order must have no gaps");
                }
                samples.add(sample);
            }
            double[] record = samples.build().toArray();
            if (record.length == 0) {
                throw FILE.fault(table.name() + " has no rows of numbers");
            }
            context.step(new Step(
                    "Rainflow count",
                    "Unbinned; the record repeats, and each cycle stands where its peak does",
                    record.length + " samples from column " + Columns.describe(table, column) + " of " + table.name()
                            + ", each times " + Dimension.STRESS.text(scale),
                    "ASTM E1049"));
            return OrderedCycles.rainflow(record).loading(values.find(BlockLoading.DURATION));
        }
    }
}
