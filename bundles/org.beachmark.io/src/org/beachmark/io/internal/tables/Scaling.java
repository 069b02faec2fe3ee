package org.beachmark.io.internal.tables;

import java.util.OptionalDouble;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;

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
            .withSymbol("K")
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

    /** Under these headings a bare number is MPa, as it is everywhere else. */
    private static final String PLAIN_HEADING = "|value|sigma|δ?σ|s|stress|(stress-?)?ranges?";

    /** For a count: the file's own unit times the scale, or stress if there is a modulus. */
    public static Scaling asRecorded(DataTable table, int column, Values values, Context context) {
        String unit = unitOf(table, column, values);
        double scale = values.find(SCALE).orElse(1.0);
        if (values.find(MODULUS).isPresent()) {
            return fromStrain(table, unit, scale, values.get(MODULUS));
        }
        String scaled = scale == 1 || unit.isEmpty() ? unit : unit + " × " + Numbers.exact(scale);
        return new Scaling(scale, scaled, Messages.VALUE.text(Numbers.exact(scale)));
    }

    /** For a life: MPa, or a refusal if the column is known not to be stress. */
    public static Scaling toStress(DataTable table, int column, Values values, Context context) {
        if (values.find(MODULUS).isPresent()) {
            return asRecorded(table, column, values, context);
        }
        String unit = unitOf(table, column, values);
        OptionalDouble stress = Dimension.STRESS.factor(unit);
        if (values.find(SCALE).isPresent()) {
            String scale = Numbers.exact(values.get(SCALE));
            if (stress.orElse(1) != 1) {
                context.warn(Messages.IS_IN_AND_SCALE_IS_TAKEN.text(
                        table.name(), unit, unit, scale, Dimension.STRESS.text(stress.orElse(1))));
            }
            return new Scaling(values.get(SCALE), "MPa", Messages.VALUE_MPA.text(scale));
        }
        boolean strain = Dimension.STRAIN.factor(unit).isPresent()
                || unit.isEmpty() && Columns.mentions(table.columns().get(column), "strain|dehnung|ひずみ");
        if (strain) {
            throw MODULUS.fault(Messages.IS_MISSING_AND_COLUMN.text(Columns.describe(table, column), table.name()));
        }
        if (stress.isEmpty() && !unit.isEmpty()) {
            throw SCALE.fault(Messages.IS_MISSING_AND_IS_IN_WHICH_IS_NO.text(table.name(), unit));
        }
        if (unit.isEmpty() && !Columns.key(table.columns().get(column).name()).matches(PLAIN_HEADING)) {
            context.warn(Messages.COLUMN_NAMES_NO_KNOWN_UNIT.text(table.name(), Columns.describe(table, column)));
        }
        String origin = unit.isEmpty() ? Messages.FILE_GIVES_NO_UNIT.text() : Messages.PER.text(unit);
        return new Scaling(
                stress.orElse(1),
                "MPa",
                Messages.VALUE_TIMES_FACTOR.text(Dimension.STRESS.text(stress.orElse(1)), origin));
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

    private static String unitOf(DataTable table, int column, Values values) {
        String inFile = Columns.unit(
                table.columns().get(column), Dimension.STRESS, Dimension.STRAIN, Dimension.FORCE, Dimension.LENGTH);
        // A lone letter is more likely a compass point or a symbol.
        boolean letter =
                inFile.matches("\\p{L}") && table.columns().get(column).unit().isEmpty();
        return values.find(UNIT).orElse(letter ? "" : inFile);
    }
}
