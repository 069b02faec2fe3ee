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
                    "Scale",
                    NumberType.positive(Dimension.NONE),
                    "Multiplies the file's numbers. For a life, the product is in MPa; with a modulus, it is a further"
                            + " factor.")
            .withSymbol("K")
            .optional();
    public static final Parameter<Double> MODULUS = Parameter.of(
                    "modulus",
                    "Young's modulus",
                    NumberType.positive(Dimension.STRESS).usually(10_000, 500_000, "steel has about 210 GPa"),
                    "Turns strain into stress, for example 210 GPa.")
            .withSymbol("E")
            .optional();
    public static final Parameter<String> UNIT = Parameter.of(
                    "unit",
                    "Unit of the column",
                    TextType.NAME,
                    "Such as µm/m or ksi, where the file's header gives none or a wrong one.")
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
        return new Scaling(scale, scaled, "value × " + Numbers.exact(scale));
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
                context.warn(table.name() + " is in " + unit + ", and the scale is taken as the whole conversion: 1 "
                        + unit + " counts as " + scale + " MPa. Without a scale it would be "
                        + Dimension.STRESS.text(stress.orElse(1)) + ".");
            }
            return new Scaling(values.get(SCALE), "MPa", "value × " + scale + " MPa");
        }
        boolean strain = Dimension.STRAIN.factor(unit).isPresent()
                || unit.isEmpty() && Columns.mentions(table.columns().get(column), "strain|dehnung|ひずみ");
        if (strain) {
            throw MODULUS.fault("is missing, and column " + Columns.describe(table, column) + " of " + table.name()
                    + " is strain; give a modulus such as 210GPa, or a scale in MPa per unit");
        }
        if (stress.isEmpty() && !unit.isEmpty()) {
            throw SCALE.fault("is missing, and " + table.name() + " is in \"" + unit + "\", which is no stress; give a"
                    + " scale in MPa per unit");
        }
        if (unit.isEmpty() && !Columns.key(table.columns().get(column).name()).matches(PLAIN_HEADING)) {
            context.warn(table.name() + ": column " + Columns.describe(table, column)
                    + " names no known unit, and is read as MPa.");
        }
        String origin = unit.isEmpty() ? " (the file gives no unit)" : " per " + unit;
        return new Scaling(stress.orElse(1), "MPa", "value × " + Dimension.STRESS.text(stress.orElse(1)) + origin);
    }

    private static Scaling fromStrain(DataTable table, String unit, double scale, double modulus) {
        double strain = Dimension.STRAIN
                .factor(unit)
                .orElseThrow(() -> UNIT.fault("a modulus needs a column of strain,"
                        + " but " + table.name() + (unit.isEmpty() ? " gives no unit" : " is read as \"" + unit + "\"")
                        + "; strain is in " + String.join(", ", Dimension.STRAIN.units())));
        return new Scaling(
                strain * modulus * scale,
                "MPa",
                "value in " + unit + " × " + Numbers.exact(strain) + " × " + Dimension.STRESS.text(modulus)
                        + (scale == 1 ? "" : " × " + Numbers.exact(scale)));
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
