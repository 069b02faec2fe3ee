package org.beachmark.fracture.internal.laws;

import java.util.function.Supplier;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.LifeQuantities;

/** The inputs that growth laws share: a coefficient in any of three unit systems, its exponent, and the threshold. */
final class Constants {
    static final Parameter<Double> C = Parameter.of(
                    "C", Messages.C_LABEL.text(), NumberType.positive(Dimension.NONE), Messages.C_HELP.text())
            .withSymbol("C");
    static final Parameter<String> UNITS = Parameter.of(
                    "C-units",
                    Messages.C_UNITS_LABEL.text(),
                    ChoiceType.of("SI", "N-mm", "US"),
                    Messages.C_UNITS_HELP.text())
            .withDefault("SI")
            .withOptionLabels(
                    Messages.OPTION_UNITS_SI.text(),
                    Messages.OPTION_UNITS_N_MM.text(),
                    Messages.OPTION_UNITS_US.text());
    static final Parameter<Double> M = Parameter.of(
                    "m", Messages.M_LABEL.text(), SteelRates.EXPONENTS.atMost(20), Messages.M_HELP.text())
            .withSymbol("m")
            .withDefault("3");
    static final Parameter<Double> THRESHOLD = Parameter.of(
                    "threshold", Messages.THRESHOLD_LABEL.text(), SteelRates.THRESHOLDS, Messages.THRESHOLD_HELP.text())
            .withSymbol("ΔKth")
            .withDefault("0");
    static final Parameter<Double> KC = Parameter.of(
                    "Kc", Messages.KC_LABEL.text(), LifeQuantities.TOUGHNESSES, Messages.KC_HELP.text())
            .withSymbol("Kc");
    static final Parameter<Double> C_FACTOR = Parameter.of(
                    "C-factor",
                    Messages.C_FACTOR_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.C_FACTOR_HELP.text())
            .withDefault("1")
            .inGroup(Groups.FACTORS);

    /** In MPa√m. */
    static final double N_MM = Dimension.STRESS_INTENSITY.parse("1 N/mm^1.5");

    private static final double KSI_IN = Dimension.STRESS_INTENSITY.parse("1 ksi√in");

    private Constants() {}

    /** C(SI)/C = (metres per unit of length) / (MPa√m per unit of ΔK)^power. */
    static double toSi(String units, double power) {
        return switch (units) {
            case "N-mm" -> 1e-3 / Math.pow(N_MM, power);
            case "US" -> 0.0254 / Math.pow(KSI_IN, power);
            default -> 1;
        };
    }

    /** C in SI units, where it multiplies that power of a stress intensity. */
    static double coefficient(Values values, double power) {
        return values.get(C) * toSi(values.get(UNITS), power);
    }

    /** Adds a law's step to the working, and doubts a C that gives no rate of a steel. Returns the law. */
    static GrowthCurve explained(
            GrowthCurve law, String formula, Supplier<String> numbers, String source, Context context) {
        if (context.isSample()) {
            return law;
        }
        Values values = context.values();
        values.find(C)
                .flatMap(c -> SteelRates.doubt(law, Messages.C_IN_UNITS.text(Numbers.exact(c), values.get(UNITS))))
                .ifPresent(context::warn);
        String converted = values.find(UNITS)
                .filter(units -> !units.equals("SI"))
                .map(units -> Messages.FROM_C.text(Numbers.exact(values.get(C)), units))
                .orElse("");
        context.step(new Step(Messages.GROWTH_LAW_STEP.text(), formula, numbers.get() + converted, source));
        return law;
    }
}
