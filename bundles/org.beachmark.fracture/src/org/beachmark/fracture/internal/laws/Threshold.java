package org.beachmark.fracture.internal.laws;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;

/**
 * ΔKth in MPa√m against the stress ratio R.
 *
 * @param base the value at R = 0
 */
record Threshold(String rule, double base, double exponent) {
    private static final Parameter<String> RULE = Parameter.of(
                    "threshold-rule",
                    "Threshold against R",
                    ChoiceType.of("fixed", "power", "bs7910"),
                    "fixed; power: ΔKth (1 − R)^γ from R = 0 up; or BS 7910's for unwelded steel.")
            .withDefault("fixed");
    private static final Parameter<Double> VALUE = Constants.THRESHOLD.onlyWhen(RULE, "fixed", "power");
    private static final Parameter<Double> EXPONENT = Parameter.of(
                    "threshold-exponent",
                    "Exponent of the threshold",
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1),
                    "1 makes it a threshold on Kmax.")
            .withSymbol("γth")
            .onlyWhen(RULE, "power");

    /** BS 7910's, for unwelded steel. */
    static final Threshold UNWELDED = new Threshold("bs7910", 170 * Constants.N_MM, 0);

    /** A law's own parameters, followed by those of its threshold. */
    static List<Parameter<?>> after(Parameter<?>... own) {
        return Stream.concat(Arrays.stream(own), Stream.of(RULE, VALUE, EXPONENT))
                .toList();
    }

    static Threshold of(Context context) {
        Values values = context.values();
        String rule = values.get(RULE);
        if (rule.equals("bs7910")) {
            return unwelded(context);
        }
        return new Threshold(rule, values.get(VALUE), rule.equals("power") ? values.get(EXPONENT) : 0);
    }

    static Threshold unwelded(Context context) {
        context.warn("BS 7910's threshold against R is for unwelded steel, and comes from secondary sources. For a"
                + " weld, or a surface flaw under 1 mm deep, the standard allows only 63 N/mm^1.5.");
        return UNWELDED;
    }

    double at(double ratio) {
        double r = Math.max(0, ratio);
        if (rule.equals("bs7910")) {
            return Math.max(63, 170 - 214 * r) * Constants.N_MM;
        }
        return exponent == 0 ? base : base * Math.pow(1 - r, exponent);
    }

    /** A law whose rate does not depend on R, made from its threshold. */
    GrowthCurve on(DoubleFunction<GrowthCurve> law) {
        return rule.equals("fixed") ? law.apply(base) : RatioLaw.of(ratio -> law.apply(at(ratio)));
    }

    String text() {
        return "ΔKth = "
                + switch (rule) {
                    case "bs7910" -> "170 − 214 R, between 63 and 170 N/mm^1.5";
                    case "power" -> Numbers.fill("%s (1 − R)^%s MPa√m", base, exponent);
                    default -> Dimension.STRESS_INTENSITY.text(base);
                };
    }
}
