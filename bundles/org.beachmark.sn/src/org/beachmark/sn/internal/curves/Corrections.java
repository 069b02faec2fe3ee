package org.beachmark.sn.internal.curves;

import java.util.List;
import java.util.stream.Collectors;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/** What every catalogue does to its curve: the thickness correction and the partial factor. */
public final class Corrections {
    static final double REFERENCE_CYCLES = 2e6;
    static final Parameter<Double> GAMMA = Parameter.of(
                    "gamma-Mf",
                    Messages.GAMMA_MF_LABEL.text(),
                    NumberType.positive(Dimension.NONE).usually(1, 2, Messages.PARTIAL_FACTOR_LIES_BETWEEN.text()),
                    Messages.GAMMA_MF_HELP.text())
            .withSymbol("γMf")
            .withDefault("1");
    static final Parameter<Double> THICKNESS = Parameter.of(
                    "plate-thickness",
                    Messages.PLATE_THICKNESS_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.PLATE_THICKNESS_HELP.text())
            .withSymbol("t")
            .optional()
            .inGroup(Groups.THICKNESS);
    /** Replaces the usual exponent of a size effect. */
    public static final Parameter<Double> EXPONENT = Parameter.of(
                    "thickness-exponent",
                    Messages.THICKNESS_EXPONENT_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1),
                    Messages.THICKNESS_EXPONENT_HELP.text())
            .withSymbol("n")
            .optional()
            .inGroup(Groups.THICKNESS);

    static final String SECONDARY = Messages.CONSTANTS_FROM_SECONDARY_SOURCES.text();

    private static final double REFERENCE_THICKNESS = 25;

    private Corrections() {}

    static Parameter<String> category(String label, List<String> options) {
        return Parameter.of("category", label, new ChoiceType(options), Messages.CATEGORY_HELP.text());
    }

    /** The curve times (25/t)^n / γMf, with its step of the working. */
    static DesignCurve apply(DesignCurve curve, double usualExponent, String source, Context context) {
        Values values = context.values();
        if (values.find(EXPONENT).isPresent() && values.find(THICKNESS).isEmpty()) {
            throw THICKNESS.fault(Messages.IS_MISSING_THICKNESS_EXPONENT.text());
        }
        double exponent = values.find(EXPONENT).orElse(usualExponent);
        double thickness = Math.max(REFERENCE_THICKNESS, values.find(THICKNESS).orElse(0.0));
        double size = Math.pow(REFERENCE_THICKNESS / thickness, exponent);
        String formula = Messages.RANGES_T_N.text(Numbers.fill(
                " = (25/%s)^%s / %s = %s", thickness, exponent, values.get(GAMMA), size / values.get(GAMMA)));
        return told(curve.scaled(size / values.get(GAMMA)), formula, source, context);
    }

    /** A corrected curve, with its step of the working. */
    static DesignCurve told(DesignCurve corrected, String formula, String source, Context context) {
        String pieces = corrected.line().pieces().stream()
                .map(piece -> Messages.N_ABOVE_MPA.fill(piece.cycles(), piece.range(), piece.slope(), piece.end()))
                .collect(Collectors.joining("; "));
        context.step(new Step(
                Messages.DESIGN_CURVE.text(corrected.name()),
                formula,
                Messages.FATIGUE_LIMIT.text(pieces, Dimension.STRESS.text(corrected.fatigueLimit())),
                source));
        return corrected;
    }
}
