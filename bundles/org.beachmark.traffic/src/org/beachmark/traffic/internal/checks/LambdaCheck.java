package org.beachmark.traffic.internal.checks;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.traffic.internal.lines.Beam;
import org.beachmark.traffic.internal.models.Lm71;
import org.beachmark.traffic.internal.models.ModelInputs;
import org.beachmark.traffic.internal.models.Rail;

/** The λ method of EN 1993-2, 9.5: γFf λ Φ2 Δσp ≤ ΔσC/γMf. */
final class LambdaCheck {
    static final Output LAMBDA = new Output("lambda", Messages.LAMBDA.text(), "");
    static final Output EQUIVALENT = new Output("equivalentRange", Messages.EQUIVALENT_AT_2E6.text(), "MPa");

    static final Parameter<Double> GAMMA = CheckInputs.factor(
                    "gamma-Ff", Messages.GAMMA_FF_LABEL, Messages.GAMMA_FF_HELP, CheckInputs.EN)
            .inGroup(Groups.FACTORS);
    static final Parameter<Double> FIRST = CheckInputs.factor(
                    "lambda1", Messages.LAMBDA_1_LABEL, Messages.IN_PLACE_OF_CODE, CheckInputs.EN)
            .inGroup(Groups.LAMBDA);
    static final Parameter<Double> SECOND = CheckInputs.factor(
                    "lambda2", Messages.LAMBDA_2_LABEL, Messages.IN_PLACE_OF_CODE, CheckInputs.EN)
            .inGroup(Groups.LAMBDA);
    static final Parameter<Double> FOURTH = CheckInputs.factor(
                    "lambda4", Messages.LAMBDA_4_LABEL, Messages.IN_PLACE_OF_CODE, CheckInputs.EN)
            .inGroup(Groups.LAMBDA);
    static final Parameter<Double> MOST = CheckInputs.factor(
                    "lambda-max", Messages.LAMBDA_MAX_LABEL, Messages.IN_PLACE_OF_CODE, CheckInputs.EN)
            .inGroup(Groups.LAMBDA);
    static final Parameter<Double> WEIGHT = Parameter.of(
                    "mean-weight",
                    Messages.MEAN_WEIGHT_LABEL.text(),
                    NumberType.positive(Dimension.FORCE).usually(100, 1000, Messages.MEAN_WEIGHT_USUAL.text()),
                    Messages.MEAN_WEIGHT_HELP.text())
            .withSymbol("Qm1")
            .optional()
            .onlyWhen(CheckInputs.CODE, CheckInputs.EN);
    static final Parameter<String> REGION = Parameter.of(
                    "region",
                    Messages.REGION_LABEL.text(),
                    ChoiceType.of("span", "support"),
                    Messages.REGION_HELP.text())
            .optional()
            .onlyWhen(CheckInputs.CODE, CheckInputs.EN)
            .withOptionLabels(Messages.OPTION_REGION_SPAN.text(), Messages.OPTION_REGION_SUPPORT.text())
            .inGroup(Groups.LAMBDA);
    static final List<Parameter<?>> PARAMETERS = List.of(GAMMA, WEIGHT, REGION, FIRST, SECOND, FOURTH, MOST);

    static final double REFERENCE_CYCLES = 2e6;
    /** A support's region reaches this share of a span from it. */
    static final double NEAR_SUPPORT = 0.15;

    /**
     * What a road or a railway brings to the check.
     *
     * @param range Φ2 Δσp, nominal, in MPa
     */
    record Factors(
            double first, double second, double fourth, double most, double range, Optional<Detail.Passage> passage) {
        double product(double third) {
            return first * second * third * fourth;
        }

        /** λ Φ2 Δσp. */
        double equivalent(double third) {
            return Math.min(product(third), most) * range;
        }
    }

    private LambdaCheck() {}

    static Result of(Detail detail) {
        detail.checkIsNew();
        List<SnLine.Piece> pieces = detail.curve().line().pieces();
        if (pieces.stream().noneMatch(piece -> piece.slope() == 5)
                || detail.curve().line().last().end() == 0) {
            detail.context().warn(Messages.CURVE_IS_NOT_EUROCODE.text());
        }
        Traffic traffic = detail.bridge().traffic();
        Factors factors =
                traffic instanceof Rail || traffic instanceof Lm71.Load ? RailLambda.of(detail) : RoadLambda.of(detail);
        Overrides.ofLambda(detail);
        double years = CheckInputs.years(detail.values(), 100);
        double third = third(detail);
        double product = factors.product(third);
        double lambda = Math.min(product, factors.most());
        double gamma = detail.values().find(GAMMA).orElse(1.0);
        double equivalent = detail.joint().governing(lambda * factors.range());
        double design = detail.joint().governing(gamma * lambda * factors.range());
        double strength = detail.curve().line().rangeAt(REFERENCE_CYCLES);
        double utilisation = design / strength;

        Result.Builder result = new Result.Builder()
                .verdict(CheckInputs.verdict(Messages.LAMBDA_METHOD, utilisation))
                .value(CheckInputs.UTILISATION, utilisation)
                .value(CheckInputs.RANGE, factors.range())
                .value(LAMBDA, lambda, product > lambda ? Messages.AT_LAMBDA_MAX.text() : "")
                .value(EQUIVALENT, equivalent)
                .step(new Step(
                        Messages.LAMBDA.text(),
                        "λ = min(λ1 λ2 λ3 λ4, λmax); λ3 = (t/100)^0.2",
                        Numbers.fill(
                                "t = %s; λ = min(%s × %s × %s × %s, %s) = %s",
                                years,
                                factors.first(),
                                factors.second(),
                                third,
                                factors.fourth(),
                                factors.most(),
                                lambda),
                        source()))
                .step(new Step(
                        Messages.UTILISATION.text(),
                        "u = γFf λ Φ2 Δσp / (ΔσC/γMf)",
                        Numbers.fill(
                                "%s × %s × %s MPa → %s MPa; u = %s / %s = %s",
                                gamma, lambda, factors.range(), design, design, strength, utilisation),
                        source()));
        detail.draw(factors.passage(), result);
        return result.build();
    }

    /** λ3, for the service life. */
    static double third(Detail detail) {
        return Math.pow(CheckInputs.years(detail.values(), 100) / 100, 0.2);
    }

    static String source() {
        return ModelInputs.source("EN 1993-2, 9.5");
    }

    /** The critical length L in m. */
    static double length(Detail detail) {
        return detail.site().length(beam -> {
            double span = beam.spans().get(beam.span());
            if (beam.spans().size() > 1 || beam.effect() == Beam.Effect.SHEAR) {
                detail.context().warn(Messages.CRITICAL_LENGTH_IS_UNCHECKED.text());
            }
            if (beam.effect() == Beam.Effect.SHEAR) {
                double within = beam.at() - beam.support(beam.span());
                return Math.min(within, span - within) <= NEAR_SUPPORT * span + Beam.SAME_PLACE ? span : 0.4 * span;
            }
            OptionalInt support = beam.innerSupportWithin(NEAR_SUPPORT);
            return support.isPresent() ? beam.meanSpanAt(support.getAsInt()) : span;
        });
    }

    /** The factor that the user gives, or else the code's. */
    static double given(Parameter<Double> parameter, Detail detail, DoubleSupplier own) {
        return detail.values().find(parameter).orElseGet(own::getAsDouble);
    }

    /** Straight between points, and level beyond them. */
    static double between(double[] x, double[] y, double at) {
        return new LinearInterpolator().interpolate(x, y).value(Math.max(x[0], Math.min(x[x.length - 1], at)));
    }
}
