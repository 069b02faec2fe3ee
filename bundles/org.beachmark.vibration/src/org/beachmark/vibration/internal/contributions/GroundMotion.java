package org.beachmark.vibration.internal.contributions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.tables.Columns;

/**
 * A record of the ground's acceleration.
 *
 * @param times in s, rising
 * @param accelerations in m/s²
 */
record GroundMotion(double[] times, double[] accelerations) {
    static final Parameter<String> FILE =
            Parameter.of("file", "Ground motion", TextType.FILE, "Acceleration against time.");
    private static final Parameter<String> COLUMN = Parameter.of(
                    "column",
                    "Column",
                    TextType.NAME,
                    "Of the acceleration, by name or number from 1. Not needed if there is only one beside the time.")
            .optional()
            .asColumn();
    private static final Parameter<String> UNIT = Parameter.of(
                    "unit", "Unit of the column", TextType.NAME, "Such as g, gal or m/s2, where the file gives none.")
            .optional();
    private static final Parameter<Double> STEP = Parameter.of(
                    "time-step",
                    "Time step",
                    NumberType.positive(Dimension.TIME),
                    "For a file without a column of times.")
            .optional();
    private static final Parameter<Double> SCALE = Parameter.of(
                    "scale", "Scale", NumberType.positive(Dimension.NONE), "Multiplies the accelerations.")
            .withDefault("1");
    static final List<Parameter<?>> PARAMETERS = List.of(FILE, COLUMN, UNIT, STEP, SCALE);

    private static final int MAX_SAMPLES = 5_000_000;

    static GroundMotion read(Context context) {
        Values values = context.values();
        try (DataTable table = context.open(FILE)) {
            List<Integer> clocks = Columns.where(
                    table,
                    column -> Columns.mentions(column, "t|time|timestamp|zeit|時間|時刻")
                            || Dimension.TIME.factor(column.unit()).isPresent());
            if (clocks.isEmpty() == values.find(STEP).isEmpty()) {
                throw STEP.fault(
                        clocks.isEmpty()
                                ? "is missing, and " + table.name() + " has no column named time"
                                : "has no use, since " + table.name() + " has its own times");
            }
            int column = column(table, clocks, values);
            String unit = values.find(UNIT).orElse(Columns.unit(table.columns().get(column), Dimension.ACCELERATION));
            double factor = values.get(SCALE)
                    * Dimension.ACCELERATION
                            .factor(unit)
                            .orElseThrow(() -> UNIT.fault(
                                    table.name() + (unit.isEmpty() ? " gives no unit" : " is read as \"" + unit + "\"")
                                            + "; give one of " + String.join(", ", Dimension.ACCELERATION.units())));
            String clockUnit =
                    clocks.isEmpty() ? "" : Columns.unit(table.columns().get(clocks.get(0)), Dimension.TIME);
            double second = clockUnit.isEmpty()
                    ? 1
                    : Dimension.TIME
                            .factor(clockUnit)
                            .orElseThrow(() -> FILE.fault(
                                    table.name() + " has its times in \"" + clockUnit + "\"; give them in s"));
            DoubleStream.Builder times = DoubleStream.builder();
            DoubleStream.Builder accelerations = DoubleStream.builder();
            double last = Double.NEGATIVE_INFINITY;
            for (int row = 0; table.next(); row++) {
                double time = clocks.isEmpty() ? row * values.get(STEP) : second * table.number(clocks.get(0));
                if (!(time > last) || Double.isNaN(table.number(column)) || row >= MAX_SAMPLES) {
                    throw new InputException(table.name() + ", " + table.place()
                            + ": a ground motion needs rising times, no gaps, and at most 5e6 rows");
                }
                last = time;
                times.add(time);
                accelerations.add(factor * table.number(column));
            }
            GroundMotion motion = new GroundMotion(
                    times.build().toArray(), accelerations.build().toArray());
            if (motion.times.length < 2 || !(motion.peak() < 1e30 && motion.duration() < 1e30)) {
                throw FILE.fault(table.name() + " needs at least two rows, with values below 1e30");
            }
            return motion;
        }
    }

    private static int column(DataTable table, List<Integer> clocks, Values values) {
        return values.find(COLUMN)
                .map(name -> Columns.named(table, COLUMN, name))
                .orElseGet(() -> {
                    int[] others = IntStream.range(0, table.columns().size())
                            .filter(i -> !clocks.contains(i)
                                    && !Columns.isRemark(table.columns().get(i)))
                            .toArray();
                    if (others.length != 1) {
                        throw COLUMN.fault("is missing; say which column of " + table.name()
                                + " is the acceleration, out of " + Columns.list(table));
                    }
                    return others[0];
                });
    }

    double peak() {
        return Arrays.stream(accelerations).map(Math::abs).max().orElse(0);
    }

    double duration() {
        return times[times.length - 1] - times[0];
    }

    /** The acceleration some time after the start: linear between the samples, and 0 after the last. */
    double at(double elapsed) {
        double time = times[0] + elapsed;
        int found = Arrays.binarySearch(times, time);
        int i = found >= 0 ? found : -found - 2;
        return i >= times.length - 1
                ? 0
                : accelerations[i]
                        + (accelerations[i + 1] - accelerations[i]) * (time - times[i]) / (times[i + 1] - times[i]);
    }
}
