package org.beachmark.sn.internal.contributions;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.SameCycles;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.internal.spectral.GaussianStress;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.spectra.Spectra;
import org.beachmark.sn.internal.damage.DamageSum;

/** Turns each cycle into the range that does the same damage at the stress ratio R0 for which the curve holds. */
final class MeanStress {
    private static final String[] CORRECTIONS = {"goodman", "walker", "swt", "reduced-compression"};
    private static final NumberType RATIO = NumberType.of(Dimension.NONE).atMost(0.99);
    private static final Parameter<String> CORRECTION = Parameter.of(
                    "mean-correction",
                    Messages.MEAN_CORRECTION_LABEL.text(),
                    ChoiceType.of("none", "goodman", "walker", "swt", "reduced-compression"),
                    Messages.MEAN_CORRECTION_HELP.text())
            .withDefault("none")
            .withOptionLabels(
                    Messages.OPTION_CORRECTION_NONE.text(),
                    Messages.OPTION_CORRECTION_GOODMAN.text(),
                    Messages.OPTION_CORRECTION_WALKER.text(),
                    Messages.OPTION_CORRECTION_SWT.text(),
                    Messages.OPTION_CORRECTION_COMPRESSION.text())
            .inGroup(Groups.MEAN_STRESS);
    private static final Parameter<Double> STATIC = Parameter.of(
                    "mean-stress",
                    Messages.MEAN_STRESS_LABEL.text(),
                    NumberType.of(Dimension.STRESS),
                    Messages.MEAN_STRESS_HELP.text())
            .withSymbol("σm")
            .optional()
            .onlyWhen(CORRECTION, CORRECTIONS)
            .inGroup(Groups.MEAN_STRESS);
    private static final Parameter<Double> LOAD_RATIO = Parameter.of(
                    "stress-ratio", Messages.STRESS_RATIO_LABEL.text(), RATIO, Messages.STRESS_RATIO_HELP.text())
            .withSymbol("R")
            .optional()
            .onlyWhen(CORRECTION, CORRECTIONS)
            .inGroup(Groups.MEAN_STRESS);
    private static final Parameter<Double> CURVE_RATIO = Parameter.of(
                    "curve-ratio",
                    Messages.CURVE_RATIO_LABEL.text(),
                    RATIO.atLeast(-1),
                    Messages.CURVE_RATIO_HELP.text())
            .withSymbol("R0")
            .withDefault("-1")
            .onlyWhen(CORRECTION, "goodman", "walker", "swt")
            .inGroup(Groups.MEAN_STRESS);
    private static final Parameter<Double> STRENGTH = Parameter.of(
                    "tensile-strength",
                    Messages.TENSILE_STRENGTH_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.TENSILE_STRENGTH_HELP.text())
            .withSymbol("σu")
            .onlyWhen(CORRECTION, "goodman")
            .inGroup(Groups.MEAN_STRESS);
    private static final Parameter<Double> WALKER = Parameter.of(
                    "walker-exponent",
                    Messages.WALKER_EXPONENT_LABEL.text(),
                    NumberType.positive(Dimension.NONE).atMost(1),
                    Messages.WALKER_EXPONENT_HELP.text())
            .withSymbol("γ")
            .onlyWhen(CORRECTION, "walker")
            .inGroup(Groups.MEAN_STRESS);
    private static final Parameter<Double> COMPRESSION = Parameter.of(
                    "compression-factor",
                    Messages.COMPRESSION_FACTOR_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1),
                    Messages.COMPRESSION_FACTOR_HELP.text())
            .withDefault("0.6")
            .onlyWhen(CORRECTION, "reduced-compression")
            .inGroup(Groups.MEAN_STRESS);

    static final List<Parameter<?>> PARAMETERS =
            List.of(CORRECTION, STATIC, LOAD_RATIO, CURVE_RATIO, STRENGTH, WALKER, COMPRESSION);

    private MeanStress() {}

    /** The ranges that meet the curve: a loading times a load factor, through the joint, then corrected. */
    static Function<StressCycles, Spectrum> of(
            double loadFactor, JointStress joint, DesignCurve curve, Context context) {
        Values values = context.values();
        if (values.get(CORRECTION).equals("none")) {
            return loading -> DamageSum.through(joint, Spectra.scaled(loading.spectrum(), loadFactor));
        }
        if (!joint.isProportional()) {
            throw CORRECTION.fault(Messages.MUST_BE_NONE_FOR_THIS_JOINT_TYPE.text());
        }
        if (curve.fromStandard()) {
            context.warn(Messages.STANDARDS_CURVES_FOR_WELDS.text());
        }
        DoubleBinaryOperator correction = correction(values, context);
        return loading -> corrected(loading, loadFactor, joint.governing(1), correction, values);
    }

    private static Spectrum corrected(
            StressCycles loading,
            double loadFactor,
            double concentration,
            DoubleBinaryOperator correction,
            Values values) {
        double factor = concentration * loadFactor;
        double steady = concentration * values.find(STATIC).orElse(0.0);
        OptionalDouble recorded = GaussianStress.meanOf(loading);
        if ((loading.means().isPresent() || recorded.isPresent())
                && values.find(LOAD_RATIO).isPresent()) {
            throw LOAD_RATIO.fault(Messages.HAS_NO_USE_SINCE_LOADING_HAS.text());
        }
        if (recorded.isPresent()) {
            double mean = factor * recorded.getAsDouble() + steady;
            return Spectra.mapped(loading.spectrum(), range -> correction.applyAsDouble(factor * range, mean));
        }
        if (loading.means().isPresent()) {
            return SameCycles.mapped(loading.spectrum(), loading.means().get(), (range, mean) -> {
                if (Double.isNaN(mean)) {
                    throw CORRECTION.fault(Messages.NEEDS_MEAN_FOR_EVERY_ROW.text());
                }
                return correction.applyAsDouble(factor * range, factor * mean + steady);
            });
        }
        if (values.find(STATIC).isPresent() == values.find(LOAD_RATIO).isPresent()) {
            throw STATIC.fault(Messages.LOADING_HAS_NO_MEANS_GIVE_EITHER.text());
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
                    Messages.REDUCED_COMPRESSION_STEP.text(),
                    Messages.REDUCED_COMPRESSION_FORMULA.text(),
                    "k = " + Numbers.exact(share),
                    Messages.REDUCED_COMPRESSION_SOURCE.text()));
            return (range, mean) -> range - (1 - share) * Math.min(range, Math.max(0, range / 2 - mean));
        }
        double r0 = values.get(CURVE_RATIO);
        if (kind.equals("goodman")) {
            double strength = values.get(STRENGTH);
            context.step(new Step(
                    Messages.GOODMAN_STEP.text(),
                    "Δ = Δσ/(1 − max(σm, 0)/σu); Δσ' = Δ/(1 + Δ (1 + R0)/(2σu (1 − R0)))",
                    Numbers.fill("σu = %s MPa, R0 = %s", strength, r0),
                    ""));
            return (range, mean) -> {
                if (mean >= strength) {
                    throw STRENGTH.fault(Messages.MUST_EXCEED_EVERY_MEAN_STRESS.text(Dimension.STRESS.text(mean)));
                }
                double reversed = range / (1 - Math.max(0, mean) / strength);
                return reversed / (1 + reversed * (1 + r0) / (2 * strength * (1 - r0)));
            };
        }
        double gamma = values.find(WALKER).orElse(0.5);
        context.step(new Step(
                kind.equals("swt") ? "Smith-Watson-Topper" : Messages.WALKER.text(),
                Messages.R0_OR_IF.text(),
                Numbers.fill("γ = %s, R0 = %s", gamma, r0),
                ""));
        return (range, mean) -> Math.pow(range, gamma) * Math.pow((1 - r0) * Math.max(0, mean + range / 2), 1 - gamma);
    }
}
