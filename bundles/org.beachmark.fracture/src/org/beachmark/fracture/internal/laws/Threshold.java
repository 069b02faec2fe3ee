package org.beachmark.fracture.internal.laws;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.internal.messages.Groups;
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
                    Messages.THRESHOLD_RULE_LABEL.text(),
                    ChoiceType.of("fixed", "power", "bs7910"),
                    Messages.THRESHOLD_RULE_HELP.text())
            .withDefault("fixed")
            .withOptionLabels(
                    Messages.OPTION_THRESHOLD_FIXED.text(),
                    Messages.OPTION_THRESHOLD_POWER.text(),
                    Messages.OPTION_THRESHOLD_BS.text())
            .inGroup(Groups.THRESHOLD);
    private static final Parameter<Double> VALUE = Constants.THRESHOLD.onlyWhen(RULE, "fixed", "power");
    private static final Parameter<Double> EXPONENT = Parameter.of(
                    "threshold-exponent",
                    Messages.THRESHOLD_EXPONENT_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1),
                    Messages.THRESHOLD_EXPONENT_HELP.text())
            .withSymbol("γth")
            .onlyWhen(RULE, "power")
            .inGroup(Groups.THRESHOLD);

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
        context.warn(Messages.BS_THRESHOLD_AGAINST_R.text());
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
                    case "bs7910" -> Messages.R_BETWEEN_AND_N_MM.text();
                    case "power" -> Numbers.fill("%s (1 − R)^%s MPa√m", base, exponent);
                    default -> Dimension.STRESS_INTENSITY.text(base);
                };
    }
}
