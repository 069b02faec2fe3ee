package org.beachmark.fracture.internal.laws;

import java.util.function.Supplier;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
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
                    "C",
                    "Paris coefficient",
                    NumberType.positive(Dimension.NONE),
                    "In m/cycle with ΔK in MPa√m, unless its units say otherwise.")
            .withSymbol("C");
    static final Parameter<String> UNITS = Parameter.of(
                    "C-units",
                    "Units of C",
                    ChoiceType.of("SI", "N-mm", "US"),
                    "For C alone. SI: m/cycle and MPa√m. N-mm: mm/cycle and N/mm^1.5. US: in/cycle and ksi√in.")
            .withDefault("SI");
    static final Parameter<Double> M = Parameter.of(
                    "m", "Paris exponent", SteelRates.EXPONENTS.atMost(20), "The slope of log da/dN against log ΔK.")
            .withSymbol("m")
            .withDefault("3");
    static final Parameter<Double> THRESHOLD = Parameter.of(
                    "threshold",
                    "Threshold",
                    SteelRates.THRESHOLDS,
                    "Cycles at or below this ΔK do not grow the crack; 0 lets every cycle count.")
            .withSymbol("ΔKth")
            .withDefault("0");
    static final Parameter<Double> KC = Parameter.of(
                    "Kc",
                    "Critical stress intensity",
                    LifeQuantities.TOUGHNESSES,
                    "The Kmax at which the law's rate runs away, and the crack breaks.")
            .withSymbol("Kc");
    static final Parameter<Double> C_FACTOR = Parameter.of(
                    "C-factor",
                    "Factor on the rate",
                    NumberType.positive(Dimension.NONE),
                    "Multiplies a published or tabulated rate; make it random to give the law scatter.")
            .withDefault("1");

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
                .flatMap(c -> SteelRates.doubt(law, "C = " + Numbers.exact(c) + " in " + values.get(UNITS) + " units"))
                .ifPresent(context::warn);
        String converted = values.find(UNITS)
                .filter(units -> !units.equals("SI"))
                .map(units -> "; from C = " + Numbers.exact(values.get(C)) + " (" + units + ")")
                .orElse("");
        context.step(new Step("Growth law", formula, numbers.get() + converted, source));
        return law;
    }
}
