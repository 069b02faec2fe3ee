package org.beachmark.io.internal.tables;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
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
import org.beachmark.io.internal.headings.Words;

/**
 * How a file's numbers are multiplied on their way in.
 *
 * @param unit of the product; empty if unknown
 * @param reason the factor explained, for the working
 */
public record Scaling(double factor, String unit, String reason) {
    public static final Parameter<Double> SCALE = Parameter.of(
                    "scale",
                    Messages.SCALE_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.SCALE_HELP.text())
            .optional();
    public static final Parameter<Double> MODULUS = Parameter.of(
                    "modulus",
                    Messages.MODULUS_LABEL.text(),
                    NumberType.positive(Dimension.STRESS).usually(10_000, 500_000, Messages.STEEL_HAS_ABOUT_GPA.text()),
                    Messages.MODULUS_HELP.text())
            .withSymbol("E")
            .optional();
    public static final Parameter<String> UNIT = Parameter.of(
                    "unit", Messages.UNIT_LABEL.text(), TextType.NAME, Messages.UNIT_HELP.text())
            .optional();

    /** The stress ranges, in MPa, beyond which a column is more likely strain, or in Pa or psi. */
    private static final double LEAST_STRESS = 0.05;

    private static final double MOST_STRESS = 3000;

    /** For a count: the file's own unit times the scale, or stress if there is a modulus. */
    public static Scaling asRecorded(DataTable table, int column, Values values, Context context) {
        Heading heading = Heading.of(table.columns().get(column));
        String unit = values.find(UNIT).orElse(unitOf(heading));
        double scale = values.find(SCALE).orElse(1.0);
        checkGivenUnit(table, column, values, context);
        if (values.find(MODULUS).isPresent()) {
            double perUnit = values.get(MODULUS) * Dimension.STRAIN.factor(unit).orElse(0);
            if (scale != 1 && Math.abs(Math.abs(scale) - perUnit) < 0.05 * perUnit) {
                context.warn(Messages.SCALE_MAY_CONVERT_TWICE.text(Numbers.exact(scale)));
            }
            return fromStrain(table, unit, scale * multiple(table, column, values, context), values.get(MODULUS));
        }
        if (heading.multiplier().factor() != 1 && values.find(UNIT).isEmpty()) {
            unit = (unit + " × " + Numbers.exact(heading.multiplier().factor())).strip();
        }
        String scaled = scale == 1 || unit.isEmpty() ? unit : unit + " × " + Numbers.exact(scale);
        return new Scaling(scale, scaled, Messages.VALUE.text(Numbers.exact(scale)));
    }

    /** For a life: MPa, or a refusal if the column is known not to be stress. */
    public static Scaling toStress(DataTable table, int column, Values values, Context context) {
        if (values.find(MODULUS).isPresent()) {
            return asRecorded(table, column, values, context);
        }
        Heading heading = Heading.of(table.columns().get(column));
        String unit = values.find(UNIT).orElse(unitOf(heading));
        OptionalDouble stress = Dimension.STRESS.factor(unit);
        checkGivenUnit(table, column, values, context);
        if (values.find(SCALE).isPresent()) {
            String scale = Numbers.exact(values.get(SCALE));
            if (stress.orElse(1) != 1) {
                context.warn(Messages.IS_IN_AND_SCALE_IS_TAKEN.text(
                        table.name(), unit, unit, scale, Dimension.STRESS.text(stress.orElse(1))));
            }
            return new Scaling(values.get(SCALE), "MPa", Messages.VALUE_MPA.text(scale));
        }
        if (Dimension.STRAIN.factor(unit).isPresent() || unit.isEmpty() && heading.isStrain()) {
            throw MODULUS.fault(Messages.IS_MISSING_AND_COLUMN.text(Columns.describe(table, column), table.name()));
        }
        if (stress.isEmpty() && !unit.isEmpty()) {
            throw SCALE.fault(Messages.IS_MISSING_AND_IS_IN_WHICH_IS_NO.text(table.name(), unit));
        }
        if (unit.isEmpty() && !isPlainStress(heading)) {
            context.warn(Messages.COLUMN_NAMES_NO_KNOWN_UNIT.text(table.name(), Columns.describe(table, column)));
        }
        checkCase(table, unit, context);
        double factor = stress.orElse(1) * multiple(table, column, values, context);
        String origin = unit.isEmpty() ? Messages.FILE_GIVES_NO_UNIT.text() : Messages.PER.text(unit);
        return new Scaling(factor, "MPa", Messages.VALUE_TIMES_FACTOR.text(Dimension.STRESS.text(factor), origin));
    }

    /** Units are read in any case, but this spelling is a unit of its own. */
    private static void checkCase(DataTable table, String unit, Context context) {
        if (unit.equals("mPa")) {
            context.warn(Messages.MILLIPASCALS_ARE_READ_AS_MPA.text(table.name()));
        }
    }

    /** Warns if the user's unit replaces a known one or a multiplier. */
    public static void checkGivenUnit(DataTable table, int column, Values values, Context context) {
        Heading heading = Heading.of(table.columns().get(column));
        values.find(UNIT)
                .filter(unit -> heading.multiplier().factor() != 1
                        || !heading.unit().isEmpty() && !Units.same(unit, heading.unit()))
                .ifPresent(unit -> context.warn(
                        Messages.UNIT_REPLACES_HEADING.text(table.name(), Columns.describe(table, column), unit)));
    }

    /** Under such a heading a bare number is MPa, as it is everywhere else. */
    public static boolean isPlainStress(Heading heading) {
        return heading.has(Term.STRESS, Term.RANGE, Term.AMPLITUDE)
                && heading.words().namesOnly(Term.STRESS)
                && heading.words().unknown().isEmpty();
    }

    /** People write "× 1000" both for what was done to the numbers and for what is to be done, so it is a doubt. */
    public static double multiple(DataTable table, int column, Values values, Context context) {
        double factor = Heading.of(table.columns().get(column)).multiplier().factor();
        if (factor == 1 || values.find(UNIT).isPresent()) {
            return 1;
        }
        context.warn(Messages.NUMBERS_ARE_MULTIPLIED.text(
                table.name(), Columns.describe(table, column), Numbers.exact(factor)));
        return factor;
    }

    /** Warns if the largest range is no stress that steel meets, unless the user has said what the numbers are. */
    public static void checkSize(double largest, String file, Values values, Context context) {
        if (Stream.of(SCALE, MODULUS, UNIT).anyMatch(given -> values.find(given).isPresent())) {
            return;
        }
        if (largest > 0 && largest < LEAST_STRESS) {
            context.warn(Messages.MAY_BE_STRAIN.text(file, Dimension.STRESS.text(largest)));
        } else if (largest > MOST_STRESS) {
            context.warn(Messages.MAY_BE_OTHER_UNIT.text(file, Dimension.STRESS.text(largest)));
        }
    }

    private static Scaling fromStrain(DataTable table, String unit, double scale, double modulus) {
        double strain = Dimension.STRAIN
                .factor(unit)
                .orElseThrow(() -> UNIT.fault(Messages.MODULUS_NEEDS_COLUMN_OF_STRAIN.text(
                        table.name(),
                        unit.isEmpty() ? Messages.GIVES_NO_UNIT.text() : Messages.IS_READ.text(unit),
                        String.join(", ", Dimension.STRAIN.units()))));
        return new Scaling(
                strain * modulus * scale,
                "MPa",
                Messages.VALUE_IN.text(
                        unit,
                        Numbers.exact(strain),
                        Dimension.STRESS.text(modulus),
                        scale == 1 ? "" : " × " + Numbers.exact(scale)));
    }

    /** A heading's unit, be it known or not. Words in its place that only describe a stress or strain are none. */
    public static String unitOf(Heading heading) {
        if (!heading.unit().isEmpty()) {
            return heading.unit();
        }
        boolean foreign = !heading.foreignUnit().isEmpty()
                || !Words.of(heading.column().unit()).namesOnly(Term.STRESS, Term.STRAIN);
        return foreign ? heading.column().unit() : "";
    }
}
