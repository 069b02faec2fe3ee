package org.beachmark.sn.internal.contributions;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.spectra.Spectra;

/** Turns each cycle into the range that does the same damage at the stress ratio R0 for which the curve holds. */
final class MeanStress {
    private static final String[] CORRECTIONS = {"goodman", "walker", "swt", "reduced-compression"};
    private static final NumberType RATIO = NumberType.of(Dimension.NONE).atMost(0.99);
    private static final Parameter<String> CORRECTION = Parameter.of(
                    "mean-correction",
                    "Mean stress correction",
                    ChoiceType.of("none", "goodman", "walker", "swt", "reduced-compression"),
                    "For details that are not welded, or are stress relieved. swt is Smith-Watson-Topper.")
            .withDefault("none");
    private static final Parameter<Double> STATIC = Parameter.of(
                    "mean-stress",
                    "Static stress",
                    NumberType.of(Dimension.STRESS),
                    "Nominal, tension positive. Added to a record's own means; otherwise the mean of every cycle.")
            .withSymbol("σm")
            .optional()
            .onlyWhen(CORRECTION, CORRECTIONS);
    private static final Parameter<Double> LOAD_RATIO = Parameter.of(
                    "stress-ratio", "Stress ratio", RATIO, "σmin/σmax of every cycle, for a loading without means.")
            .withSymbol("R")
            .optional()
            .onlyWhen(CORRECTION, CORRECTIONS);
    private static final Parameter<Double> CURVE_RATIO = Parameter.of(
                    "curve-ratio", "Stress ratio of the curve", RATIO.atLeast(-1), "The R for which the curve holds.")
            .withSymbol("R0")
            .withDefault("-1")
            .onlyWhen(CORRECTION, "goodman", "walker", "swt");
    private static final Parameter<Double> STRENGTH = Parameter.of(
                    "tensile-strength",
                    "Tensile strength",
                    NumberType.positive(Dimension.STRESS),
                    "Where Goodman's line ends.")
            .withSymbol("σu")
            .onlyWhen(CORRECTION, "goodman");
    private static final Parameter<Double> WALKER = Parameter.of(
                    "walker-exponent",
                    "Walker exponent",
                    NumberType.positive(Dimension.NONE).atMost(1),
                    "1 for no effect of the mean; 0.5 is Smith-Watson-Topper.")
            .withSymbol("γ")
            .onlyWhen(CORRECTION, "walker");
    private static final Parameter<Double> COMPRESSION = Parameter.of(
                    "compression-factor",
                    "Share of compression",
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1),
                    "The share of a range's compressive part that counts; EN 1993-1-9 has 0.6.")
            .withDefault("0.6")
            .onlyWhen(CORRECTION, "reduced-compression");

    static final List<Parameter<?>> PARAMETERS =
            List.of(CORRECTION, STATIC, LOAD_RATIO, CURVE_RATIO, STRENGTH, WALKER, COMPRESSION);

    private MeanStress() {}

    /** The ranges that meet the curve: the loading times a load factor, through the joint, then corrected. */
    static Spectrum apply(
            StressCycles loading, double loadFactor, JointStress joint, DesignCurve curve, Context context) {
        Values values = context.values();
        if (values.get(CORRECTION).equals("none")) {
            return Spectra.through(joint, Spectra.scaled(loading.spectrum(), loadFactor));
        }
        if (!joint.isProportional()) {
            throw CORRECTION.fault("must be none for this joint type, whose stress is not proportional to its load");
        }
        if (curve.fromStandard()) {
            context.warn("The standards' curves for welds already allow for high residual tension. A mean stress"
                    + " correction suits only details that are not welded, or are stress relieved.");
        }
        DoubleBinaryOperator correction = correction(values, context);
        double concentration = joint.governing(1);
        double factor = concentration * loadFactor;
        double steady = concentration * values.find(STATIC).orElse(0.0);
        if (loading.means().isPresent()) {
            if (values.find(LOAD_RATIO).isPresent()) {
                throw LOAD_RATIO.fault("has no use, since the loading has its own means; leave it out");
            }
            return loading.means().get().map((range, mean) -> {
                if (Double.isNaN(mean)) {
                    throw CORRECTION.fault("needs a mean for every row of the spectrum, in the unit of its ranges");
                }
                return correction.applyAsDouble(factor * range, factor * mean + steady);
            });
        }
        if (values.find(STATIC).isPresent() == values.find(LOAD_RATIO).isPresent()) {
            throw STATIC.fault("the loading has no means; give either a static stress or a stress ratio");
        }
        // σm = Δσ/2 · (1 + R)/(1 − R)
        double meanPerRange =
                values.find(LOAD_RATIO).map(r -> (1 + r) / (1 - r) / 2).orElse(0.0);
        return Spectra.mapped(
                loading.spectrum(),
                range -> correction.applyAsDouble(factor * range, meanPerRange * factor * range + steady));
    }

    private static DoubleBinaryOperator correction(Values values, Context context) {
        String kind = values.get(CORRECTION);
        if (kind.equals("reduced-compression")) {
            double share = values.get(COMPRESSION);
            context.step(new Step(
                    "Reduced compression",
                    "Δσ' = tensile part + k × compressive part",
                    "k = " + Numbers.exact(share),
                    "EN 1993-1-9, from a secondary source"));
            return (range, mean) -> range - (1 - share) * Math.min(range, Math.max(0, range / 2 - mean));
        }
        double r0 = values.get(CURVE_RATIO);
        if (kind.equals("goodman")) {
            double strength = values.get(STRENGTH);
            context.step(new Step(
                    "Goodman",
                    "Δ = Δσ/(1 − max(σm, 0)/σu); Δσ' = Δ/(1 + Δ (1 + R0)/(2σu (1 − R0)))",
                    Numbers.fill("σu = %s MPa, R0 = %s", strength, r0),
                    ""));
            return (range, mean) -> {
                if (mean >= strength) {
                    throw STRENGTH.fault("must exceed every mean stress, but one is " + Dimension.STRESS.text(mean));
                }
                double reversed = range / (1 - Math.max(0, mean) / strength);
                return reversed / (1 + reversed * (1 + r0) / (2 * strength * (1 - r0)));
            };
        }
        double gamma = values.find(WALKER).orElse(0.5);
        context.step(new Step(
                kind.equals("swt") ? "Smith-Watson-Topper" : "Walker",
                "Δσ' = Δσ^γ ((1 − R0) σmax)^(1 − γ), or 0 if σmax ≤ 0",
                Numbers.fill("γ = %s, R0 = %s", gamma, r0),
                ""));
        return (range, mean) -> Math.pow(range, gamma) * Math.pow((1 - r0) * Math.max(0, mean + range / 2), 1 - gamma);
    }
}
