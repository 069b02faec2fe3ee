package org.beachmark.traffic.internal.vehicles;

import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.tables.Account;

/** A quantity of a table of vehicles, with the input that gives its unit where a heading has none. */
record Measure(Dimension dimension, Parameter<String> unit) {
    /** Weighing stations and their formats take 9.81 N to the kg. */
    private static final double GRAVITY = 9.81;

    static final Measure LOAD = of(
            "load-unit",
            Messages.LOAD_UNIT_LABEL.text(),
            Dimension.of("load", "kN")
                    .with("kg", GRAVITY / 1000)
                    .with("t", GRAVITY, "tonnes", "tonne")
                    .with("100kg", GRAVITY / 10)
                    .with("N", 1e-3)
                    .with("kip", 4.4482216152605, "kips")
                    .with("lb", 4.4482216152605e-3, "lbs", "lbf")
                    .with("tf", 9.80665));
    static final Measure SPACING = of(
            "spacing-unit",
            Messages.SPACING_UNIT_LABEL.text(),
            Dimension.of("spacing", "m")
                    .with("dm", 0.1)
                    .with("cm", 0.01)
                    .with("mm", 1e-3)
                    .with("ft", 0.3048)
                    .with("in", 0.0254));
    static final Measure SPEED = of(
            "speed-unit",
            Messages.SPEED_UNIT_LABEL.text(),
            Dimension.of("speed", "m/s")
                    .with("km/h", 1 / 3.6, "kmh", "kph", "kmph")
                    .with("mph", 0.44704)
                    .with("dm/s", 0.1)
                    .with("ft/s", 0.3048));

    private static Measure of(String name, String label, Dimension dimension) {
        return new Measure(
                dimension,
                Parameter.of(name, label, new ChoiceType(dimension.units()), Messages.UNIT_HELP.text())
                        .optional()
                        .inGroup(Groups.COLUMNS));
    }

    /** A heading's unit: in brackets, or its last word or two, as in speed_km_h. Empty if it has none. */
    String written(DataTable.Column column) {
        int at = unitStart(column, dimension);
        return at < 0 ? column.unit() : column.name().substring(at).replace('_', '/');
    }

    /** Where a unit of some dimension starts at the end of a name; −1 if none does. */
    static int unitStart(DataTable.Column column, Dimension dimension) {
        String name = column.name();
        for (int i = 1; i < name.length() && column.unit().isEmpty(); i++) {
            if ("_ /".indexOf(name.charAt(i - 1)) >= 0
                    && dimension.factor(name.substring(i).replace('_', '/')).isPresent()) {
                return i;
            }
        }
        return -1;
    }

    /** What 1 in a column is in kN, m or m/s. It gives the column its role. */
    double factor(DataTable table, int column, String role, Account account) {
        String written = written(table.columns().get(column));
        String used = account.values().find(unit).orElse(written);
        double factor = dimension
                .factor(used)
                .orElseThrow(() -> unit.fault(Messages.UNIT_IS_MISSING.text(
                        account.describe(column), table.name(), String.join(", ", dimension.units()))));
        if (!written.isEmpty() && dimension.factor(written).orElse(0) != factor) {
            account.doubt(Messages.UNIT_IS_REPLACED.text(written, used, unit.name()));
        }
        account.use(column, role, used);
        return factor;
    }
}
