package org.beachmark.traffic.internal.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.traffic.internal.models.AashtoTruck;
import org.beachmark.traffic.internal.models.Lorries;
import org.beachmark.traffic.internal.models.RoadModels;

/** The factors of a road bridge, after EN 1993-2, 9.5.2. */
final class RoadLambda {
    /** Lighter vehicles are no lorries, in kN. */
    private static final double LORRY = 100;
    /** Heavier ones are trains. */
    private static final double TRAIN = 2500;

    private static final double REFERENCE_WEIGHT = 480;
    private static final double REFERENCE_LORRIES = 5e5;

    private RoadLambda() {}

    static LambdaCheck.Factors of(Detail detail) {
        Traffic traffic = detail.bridge().traffic();
        Optional<RoadModels.Road> road = traffic instanceof RoadModels.Road own ? Optional.of(own) : Optional.empty();
        if (!traffic.isAveraged() || traffic instanceof AashtoTruck.Load) {
            throw CheckInputs.CODE.fault(Messages.TRAFFIC_HAS_NO_LAMBDA.text());
        }
        Detail.Passage passage =
                detail.worstPassage(road.map(own -> own.flm3(detail.site())).orElse(Lorries.FLM3));
        detail.context()
                .step(new Step(
                        Messages.FLM3_STEP.text(),
                        "Δσp = σmax − σmin",
                        Messages.RANGE_IN_LANE.fill(
                                passage.highest(),
                                passage.lowest(),
                                passage.range(),
                                passage.crossing().lane() + 1),
                        LambdaCheck.source()));
        double second = LambdaCheck.given(
                LambdaCheck.SECOND,
                detail,
                () -> volume(
                        detail,
                        road,
                        detail.site().shares().get(passage.crossing().lane())));
        double fourth = LambdaCheck.given(LambdaCheck.FOURTH, detail, () -> lanes(detail, passage));
        Values values = detail.values();
        if (values.find(LambdaCheck.FIRST).isPresent()
                && values.find(LambdaCheck.MOST).isPresent()) {
            return new LambdaCheck.Factors(
                    values.get(LambdaCheck.FIRST),
                    second,
                    fourth,
                    values.get(LambdaCheck.MOST),
                    passage.range(),
                    Optional.of(passage));
        }
        double length = LambdaCheck.length(detail);
        boolean support = values.find(LambdaCheck.REGION)
                .map("support"::equals)
                .orElseGet(() -> detail.site()
                        .beam()
                        .orElseThrow(() -> LambdaCheck.REGION.fault(Messages.REGION_IS_MISSING.text()))
                        .innerSupportWithin(LambdaCheck.NEAR_SUPPORT)
                        .isPresent());
        if (length < 10 || length > 80) {
            detail.context().warn(Messages.LENGTH_IS_OUTSIDE_LAMBDA.text());
        }
        double first = support
                ? rising(new double[] {10, 30, 80}, new double[] {2, 1.7, 2.2}, length)
                : rising(new double[] {10, 80}, new double[] {2.55, 1.85}, length);
        double most = support
                ? rising(new double[] {10, 30, 80}, new double[] {1.8, 1.8, 2.7}, length)
                : rising(new double[] {10, 25, 80}, new double[] {2.5, 2, 2}, length);
        detail.context()
                .step(new Step(
                        Messages.LAMBDA_1_LABEL.text(),
                        (support ? Messages.AT_SUPPORT : Messages.IN_SPAN).text(),
                        Numbers.fill("L = %s m: λ1 = %s, λmax = %s", length, first, most),
                        LambdaCheck.source()));
        return new LambdaCheck.Factors(
                values.find(LambdaCheck.FIRST).orElse(first),
                second,
                fourth,
                values.find(LambdaCheck.MOST).orElse(most),
                passage.range(),
                Optional.of(passage));
    }

    /** Beyond its ends, a line goes on only if that raises it. */
    private static double rising(double[] x, double[] y, double at) {
        int end = at < x[0] ? 0 : x.length - 2;
        double continued = y[end] + (y[end + 1] - y[end]) * (at - x[end]) / (x[end + 1] - x[end]);
        double within = LambdaCheck.between(x, y, at);
        return at < x[0] || at > x[x.length - 1] ? Math.max(within, continued) : within;
    }

    /** λ2 = (Qm1/480) (Nobs/5e5)^0.2, with Qm1 = (Σ n Q⁵/Σ n)^0.2 over the lorries. */
    private static double volume(Detail detail, Optional<RoadModels.Road> road, double inLane) {
        Traffic traffic = detail.bridge().traffic();
        double all = 0;
        double lorries = 0;
        double fifths = 0;
        for (Traffic.Flow flow : traffic.flows()) {
            // The impact near a joint is in the range already.
            double weight =
                    flow.vehicle().weight() / road.map(RoadModels.Road::factor).orElse(1.0);
            if (weight > TRAIN) {
                throw CheckInputs.CODE.fault(Messages.OWN_TRAINS_HAVE_NO_LAMBDA.fill(weight));
            }
            all += flow.share();
            lorries += weight >= LORRY ? flow.share() : 0;
            fifths += weight >= LORRY ? flow.share() * Math.pow(weight, 5) : 0;
        }
        if (lorries == 0 || traffic.perYear().isEmpty()) {
            throw CheckInputs.CODE.fault(Messages.LAMBDA_NEEDS_LORRIES.text());
        }
        double weight = detail.values().find(LambdaCheck.WEIGHT).orElse(Math.pow(fifths / lorries, 0.2));
        double number = inLane * traffic.perYear().getAsDouble() * lorries / all;
        double second = weight / REFERENCE_WEIGHT * Math.pow(number / REFERENCE_LORRIES, 0.2);
        detail.context()
                .step(new Step(
                        Messages.LAMBDA_2_LABEL.text(),
                        "λ2 = (Qm1/480) (Nobs/5e5)^0.2; Qm1 = (Σ n Q⁵/Σ n)^0.2",
                        Numbers.fill("Qm1 = %s kN, Nobs = %s: λ2 = %s", weight, number, second),
                        LambdaCheck.source()));
        return second;
    }

    /** λ4 = [Σ (Nj/N1) (ηj/η1)⁵]^0.2 over all lanes, where lane 1 is that with the largest range. */
    private static double lanes(Detail detail, Detail.Passage worst) {
        List<Double> shares = detail.site().shares();
        if (shares.size() == 1 || worst.range() == 0) {
            return 1;
        }
        double sum = IntStream.range(0, shares.size())
                .mapToDouble(lane -> shares.get(lane)
                        * Math.pow(
                                detail.passage(lane, worst.crossing().vehicle()).range() / worst.range(), 5))
                .sum();
        double fourth = Math.pow(sum / shares.get(worst.crossing().lane()), 0.2);
        detail.context().warn(Messages.LAMBDA_4_IS_UNCHECKED.text());
        detail.context()
                .step(new Step(
                        Messages.LAMBDA_4_LABEL.text(),
                        "λ4 = [1 + Σ (Nj/N1) (ηj/η1)⁵]^0.2",
                        Numbers.fill("λ4 = %s", fourth),
                        ""));
        return fourth;
    }
}
