package org.beachmark.loads.internal.psdfiles;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Decibels;
import org.beachmark.io.internal.headings.DensityHeading;
import org.beachmark.io.internal.headings.DensityWords;
import org.beachmark.io.internal.headings.FrequencyUnit;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.ForwardingTable;
import org.beachmark.io.internal.tables.Scaling;

/**
 * How one column's numbers become a density of stress.
 *
 * @param words of its name, which may say that the numbers are logarithms
 * @param factor MPa²/Hz for 1 of the heading's density
 */
record DensityColumn(DensityHeading heading, Heading words, double factor) {
    static final Parameter<String> UNIT = Parameter.of(
                    Scaling.UNIT.name(), Messages.UNIT_LABEL.text(), TextType.NAME, Messages.UNIT_HELP.text())
            .optional()
            .inGroup(Groups.COLUMNS);
    static final Parameter<Double> SCALE = Parameter.of(
                    Scaling.SCALE.name(), Scaling.SCALE.label(), Scaling.SCALE.type(), Messages.SCALE_HELP.text())
            .optional();

    /** What stands in the bracket of S(f), and is no unit. */
    private static final Pattern ARGUMENT = Pattern.compile("|-|f|ω|w|omega");

    /** Loads that have no dimension here: moments, loads on a length, speeds, angles and signals. */
    private static final Pattern OTHER_LOAD = Pattern.compile("[kM]?N[./-]?m{1,2}|m{1,2}/s|rad|deg|m?V");

    /** The table as it would be headed if it held the quantity itself, whose conversion to stress is the usual one. */
    private static final class Unsquared extends ForwardingTable {
        private final DataTable table;
        private final Column column;

        Unsquared(DataTable table, Column column) {
            this.table = table;
            this.column = column;
        }

        @Override
        protected DataTable table() {
            return table;
        }

        @Override
        public List<Column> columns() {
            return Collections.nCopies(table.columns().size(), column);
        }
    }

    /**
     * Of a column with that heading.
     *
     * @param first the heading of the first state, for one of whose units a scale is given
     */
    static DensityColumn of(
            DataTable table,
            int column,
            DensityHeading heading,
            DensityHeading first,
            FrequencyUnit axis,
            Account account,
            Context context) {
        Heading words = Heading.of(new DataTable.Column(words(heading), ""));
        DensityHeading.Band band = heading.band();
        if (band == DensityHeading.Band.SECOND && axis == FrequencyUnit.RADIANS) {
            band = DensityHeading.Band.RADIAN;
            account.doubt(Messages.SECONDS_ARE_PER_RADIAN.text(account.describe(column)));
        }
        if (disagree(axis, band) && context.values().find(FrequencyColumn.UNIT).isEmpty()) {
            account.doubt(Messages.AXIS_AND_DENSITY_DISAGREE.text(
                    axis.symbol(), account.describe(column), axis == FrequencyUnit.RADIANS ? "Hz" : "rad/s"));
        }
        Values conversion = Values.parse(List.of(Scaling.SCALE, Scaling.MODULUS), Map.of());
        for (Parameter<Double> input : List.of(Scaling.SCALE, Scaling.MODULUS)) {
            Optional<Double> given = context.values().find(input);
            conversion = given.isPresent() ? conversion.with(input, given.get()) : conversion;
        }
        boolean scaled = conversion.find(Scaling.SCALE).isPresent();
        checkBase(heading, scaled, account.describe(column), table.name(), account);
        // A modulus makes stress of each strain by itself.
        String base = scaled && conversion.find(Scaling.MODULUS).isEmpty() ? first.base() : heading.base();
        double size = heading.per(base);
        if (Double.isNaN(size)) {
            throw SCALE.fault(Messages.STATES_DIFFER_IN_KIND.text(account.describe(column), table.name(), base));
        }
        if (size != 1) {
            account.doubt(Messages.STATE_IS_CONVERTED.text(account.describe(column), base));
        }
        DataTable unsquared = new Unsquared(table, new DataTable.Column("", base));
        double stress =
                size * Scaling.toStress(unsquared, column, conversion, context).factor();
        return new DensityColumn(heading, words, stress * stress / band.hertz());
    }

    /** Whether one counts cycles and the other radians. Periods are neither. */
    private static boolean disagree(FrequencyUnit axis, DensityHeading.Band band) {
        return axis != FrequencyUnit.SECONDS && (axis == FrequencyUnit.RADIANS) != (band == DensityHeading.Band.RADIAN);
    }

    /** A known unit with more text beside it is not that unit. */
    private static void checkBase(DensityHeading heading, boolean scaled, String column, String file, Account account) {
        if (heading.isKnown()) {
            return;
        }
        if (!scaled) {
            throw SCALE.fault(Messages.BASE_IS_NO_STRESS.text(column, file, heading.base()));
        }
        if (!OTHER_LOAD.matcher(heading.base()).matches()) {
            account.doubt(Messages.BASE_IS_NOT_KNOWN.text(column, heading.base()));
        }
    }

    /** A heading's name, without what it says of decibels. */
    static String words(DensityHeading heading) {
        return Decibels.in(heading.name()).map(Decibels::rest).orElse(heading.name());
    }

    /** What a column's heading and the typed unit say together. */
    static DensityHeading heading(DataTable table, int column, FrequencyUnit axis, Account account) {
        DensityHeading heading = unit(table, column, axis, account);
        Optional<String> typed = account.values().find(UNIT);
        if (DensityWords.hasMultiplier(words(heading))) {
            String unit = typed.orElseThrow(
                    () -> UNIT.fault(Messages.DENSITY_UNIT_IS_UNKNOWN.text(account.describe(column), table.name())));
            account.doubt(Messages.UNIT_IS_REPLACED.text(account.describe(column), unit));
        }
        double reference = Decibels.in(heading.name()).map(Decibels::reference).orElse(0.0);
        if (heading.form() == DensityHeading.Form.DECIBEL) {
            if (reference > 0 && reference != heading.reference()) {
                account.doubt(Messages.LEVEL_IS_TAKEN_FROM_UNIT.text(account.describe(column)));
            }
            return heading;
        }
        if (Double.isNaN(reference)) {
            account.doubt(Messages.LEVEL_HAS_NO_REFERENCE.text(account.describe(column)));
            return heading.inDecibels(1);
        }
        return Decibels.in(heading.name()).isPresent() ? heading.inDecibels(reference) : heading;
    }

    private static DensityHeading unit(DataTable table, int column, FrequencyUnit axis, Account account) {
        DataTable.Column written = table.columns().get(column);
        Optional<DensityHeading> stated = DensityHeading.of(written);
        String name = stated.map(DensityHeading::name).orElse(written.name());
        Optional<String> typed = account.values().find(UNIT);
        if (typed.isPresent()) {
            DensityHeading given = DensityHeading.of(name, typed.get())
                    .orElseThrow(() -> UNIT.fault(Messages.IS_NO_DENSITY_UNIT.text(typed.get())));
            if (stated.isPresent() ? !stated.get().equals(given) : !isBare(written)) {
                account.doubt(Messages.UNIT_IS_REPLACED.text(account.describe(column), typed.get()));
            }
            return given;
        }
        if (stated.isPresent()) {
            return stated.get();
        }
        if (!isBare(written) || axis != FrequencyUnit.HERTZ) {
            throw UNIT.fault(Messages.DENSITY_UNIT_IS_UNKNOWN.text(account.describe(column), table.name()));
        }
        account.doubt(Messages.DENSITY_IS_TAKEN_IN.text(account.describe(column)));
        return new DensityHeading(
                name, Dimension.STRESS.unit(), DensityHeading.Form.POWER, DensityHeading.Band.HERTZ, 1);
    }

    /** Whether a heading has no unit, nor a word that speaks against a density of stress. */
    private static boolean isBare(DataTable.Column column) {
        Heading heading = Heading.of(new DataTable.Column(column.name(), ""));
        return ARGUMENT.matcher(column.unit()).matches()
                && heading.unit().isEmpty()
                && !heading.has(
                        Term.STRAIN,
                        Term.FORCE,
                        Term.ACCELERATION,
                        Term.AMPLITUDE,
                        Term.RANGE,
                        Term.CYCLES,
                        Term.NUMBER)
                && !column.name().matches("(?i).*(?:[/²√]|hz|(?<!\\p{L})(?:db|asd|fft|rms)(?!\\p{L})).*");
    }

    /** A cell's number in MPa²/Hz. */
    double density(double number) {
        return factor * heading.density(words.unlogged(number));
    }
}
