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
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.headings.Units;
import org.beachmark.io.internal.roles.TimeColumns;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.Survey;

/**
 * A record of the ground's acceleration.
 *
 * @param times in s, rising
 * @param accelerations in m/s²
 */
record GroundMotion(double[] times, double[] accelerations) {
    static final Parameter<String> FILE =
            Parameter.of("file", Messages.FILE_LABEL.text(), TextType.FILE, Messages.FILE_HELP.text());
    private static final Parameter<String> COLUMN = Parameter.of(
                    "column", Messages.COLUMN_LABEL.text(), TextType.NAME, Messages.COLUMN_HELP.text())
            .optional()
            .asColumn();
    private static final Parameter<String> UNIT = Parameter.of(
                    "unit", Messages.UNIT_LABEL.text(), TextType.NAME, Messages.UNIT_HELP.text())
            .optional();
    private static final Parameter<Double> STEP = Parameter.of(
                    "time-step",
                    Messages.TIME_STEP_LABEL.text(),
                    NumberType.positive(Dimension.TIME),
                    Messages.TIME_STEP_HELP.text())
            .optional();
    private static final Parameter<Double> SCALE = Parameter.of(
                    "scale",
                    Messages.SCALE_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.SCALE_HELP.text())
            .withDefault("1");
    static final List<Parameter<?>> PARAMETERS =
            List.of(FILE, COLUMN, UNIT, STEP, SCALE, TimeColumns.COLUMN, TimeColumns.UNIT);

    private static final int MAX_SAMPLES = 5_000_000;

    static GroundMotion read(Context context) {
        Values values = context.values();
        try (DataTable file = context.open(FILE)) {
            Survey table = new Survey(file, Survey.ROWS);
            Account account = new Account(table, context);
            List<Integer> clocks = TimeColumns.find(table, values);
            if (clocks.isEmpty() == values.find(STEP).isEmpty()) {
                throw STEP.fault(
                        clocks.isEmpty()
                                ? Messages.IS_MISSING_AND_HAS_NO_COLUMN.text(table.name())
                                : Messages.HAS_NO_USE_SINCE_HAS_ITS_OWN.text(table.name()));
            }
            int column = column(table, clocks, values);
            String unit = values.find(UNIT).orElse(unit(table.heading(column)));
            double factor = values.get(SCALE)
                    * Scaling.multiple(table, column, values, context)
                    * Dimension.ACCELERATION
                            .factor(unit)
                            .orElseThrow(() -> UNIT.fault(Messages.GIVE_ONE.text(
                                    table.name(),
                                    unit.isEmpty() ? Messages.GIVES_NO_UNIT.text() : Messages.IS_READ.text(unit),
                                    String.join(", ", Dimension.ACCELERATION.units()))));
            String clockUnit = clocks.isEmpty() ? "" : TimeColumns.unit(table.heading(clocks.get(0)), values);
            double second = clockUnit.isEmpty()
                    ? 1
                    : Dimension.TIME
                            .factor(clockUnit)
                            .orElseThrow(() ->
                                    FILE.fault(Messages.HAS_ITS_TIMES_IN_GIVE_THEM_IN_S.text(table.name(), clockUnit)));
            account.use(column, Messages.ROLE_ACCELERATION.text(), unit);
            clocks.stream()
                    .limit(1)
                    .forEach(i -> account.use(i, Messages.ROLE_TIME.text(), clockUnit.isEmpty() ? "s" : clockUnit));
            DoubleStream.Builder times = DoubleStream.builder();
            DoubleStream.Builder accelerations = DoubleStream.builder();
            double last = Double.NEGATIVE_INFINITY;
            for (int row = 0; table.next(); row++) {
                double time = clocks.isEmpty() ? row * values.get(STEP) : second * table.number(clocks.get(0));
                if (!(time > last) || Double.isNaN(table.number(column)) || row >= MAX_SAMPLES) {
                    throw new InputException(
                            Messages.GROUND_MOTION_NEEDS_RISING_TIMES.text(table.name(), table.place()));
                }
                last = time;
                times.add(time);
                accelerations.add(factor * table.number(column));
            }
            GroundMotion motion = new GroundMotion(
                    times.build().toArray(), accelerations.build().toArray());
            if (motion.times.length < 2 || !(motion.peak() < 1e30 && motion.duration() < 1e30)) {
                throw FILE.fault(Messages.NEEDS_AT_LEAST_TWO_ROWS.text(table.name()));
            }
            account.report(table.name(), motion.times.length);
            return motion;
        }
    }

    private static String unit(Heading heading) {
        String inName = Units.within(heading.column().name(), Dimension.ACCELERATION);
        String own = heading.unit().isEmpty() ? heading.column().unit() : heading.unit();
        return own.matches("-?") ? inName : own;
    }

    private static int column(Survey table, List<Integer> clocks, Values values) {
        return values.find(COLUMN)
                .map(name -> Columns.named(table, COLUMN, name))
                .orElseGet(() -> {
                    int[] others = IntStream.range(0, table.columns().size())
                            .filter(i -> !clocks.contains(i)
                                    && (table.isNumeric(i) || !table.heading(i).has(Term.REMARK)))
                            .toArray();
                    if (others.length != 1) {
                        throw COLUMN.fault(
                                Messages.IS_MISSING_SAY_WHICH_COLUMN.text(table.name(), Columns.list(table)));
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
