package org.beachmark.traffic.internal.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.traffic.internal.counts.AcrossLanes;
import org.beachmark.traffic.internal.models.AashtoTruck;
import org.beachmark.traffic.internal.models.Amplified;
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

    private static final double ROUNDING = 1e-9;

    /** λ1 and λmax. */
    private record ByLength(double first, double most) {}

    private RoadLambda() {}

    /**
     * Each lane is tried as the code's lane 1, and the largest λ Δσp governs. With the code's own λ2 and λ4 that is the
     * lane with the largest range. With a given λ4 it may be a busier one.
     */
    static LambdaCheck.Factors of(Detail detail) {
        Traffic traffic = detail.bridge().traffic();
        if (!traffic.isAveraged() || traffic instanceof AashtoTruck.Load) {
            throw CheckInputs.CODE.fault(Messages.TRAFFIC_HAS_NO_LAMBDA.text());
        }
        List<Double> shares = detail.site().shares();
        AcrossLanes.check(detail.site(), Lorries.FLM3, detail.context());
        List<Detail.Passage> passages = IntStream.range(0, shares.size())
                .filter(lane -> shares.get(lane) > 0)
                .mapToObj(lane -> detail.passage(lane, flm3(detail, lane)))
                .sorted(Comparator.comparingDouble(Detail.Passage::range).reversed())
                .toList();
        double second = LambdaCheck.given(LambdaCheck.SECOND, detail, () -> volume(detail));
        ByLength byLength = byLength(detail);
        double third = LambdaCheck.third(detail);
        LambdaCheck.Factors worst = passages.stream()
                .map(passage -> new LambdaCheck.Factors(
                        byLength.first(),
                        second * Math.pow(shares.get(passage.crossing().lane()) / shares.get(0), 0.2),
                        LambdaCheck.given(LambdaCheck.FOURTH, detail, () -> lanes(shares, passages, passage)),
                        byLength.most(),
                        passage.range(),
                        Optional.of(passage)))
                .reduce((one, next) -> next.equivalent(third) > (1 + ROUNDING) * one.equivalent(third) ? next : one)
                .orElseThrow();
        describe(detail, worst, second);
        return worst;
    }

    /** With the traffic's impact, which belongs to the range and so holds whatever replaces or caps a λ. */
    private static Vehicle flm3(Detail detail, int lane) {
        return detail.bridge().traffic() instanceof RoadModels.Road road
                ? road.flm3(detail.site(), lane)
                : Lorries.FLM3.scaled(impact(detail));
    }

    private static double impact(Detail detail) {
        return detail.bridge().traffic() instanceof Amplified traffic ? traffic.factor() : 1;
    }

    private static void describe(Detail detail, LambdaCheck.Factors factors, double inFirstLane) {
        Detail.Passage passage = factors.passage().orElseThrow();
        int lane = passage.crossing().lane() + 1;
        AnalysisContext context = detail.context();
        context.step(new Step(
                Messages.FLM3_STEP.text(),
                "Δσp = σmax − σmin",
                Messages.RANGE_IN_LANE.fill(passage.highest(), passage.lowest(), passage.range(), lane),
                LambdaCheck.source()));
        if (lane > 1) {
            context.step(new Step(
                    Messages.LAMBDA_2_IN_LANE.text(lane),
                    "λ2,j = λ2 (Nj/N1)^0.2",
                    Numbers.fill("λ2 = %s: λ2,j = %s", inFirstLane, factors.second()),
                    ""));
        }
        if (detail.site().lanes().size() == 1) {
            return;
        }
        boolean given = detail.values().find(LambdaCheck.FOURTH).isPresent();
        if (!given) {
            context.warn(Messages.LAMBDA_4_IS_UNCHECKED.text());
        }
        context.step(new Step(
                Messages.LAMBDA_4_LABEL.text(),
                given ? Messages.LAMBDA_4_AS_GIVEN.text(lane) : "λ4 = [1 + Σ (Nj/N1) (ηj/η1)⁵]^0.2",
                Numbers.fill("λ4 = %s", factors.fourth()),
                ""));
    }

    private static ByLength byLength(Detail detail) {
        Values values = detail.values();
        if (values.find(LambdaCheck.FIRST).isPresent()
                && values.find(LambdaCheck.MOST).isPresent()) {
            return new ByLength(values.get(LambdaCheck.FIRST), values.get(LambdaCheck.MOST));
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
        return new ByLength(
                values.find(LambdaCheck.FIRST).orElse(first),
                values.find(LambdaCheck.MOST).orElse(most));
    }

    /** Beyond its ends, a line goes on only if that raises it. */
    private static double rising(double[] x, double[] y, double at) {
        int end = at < x[0] ? 0 : x.length - 2;
        double continued = y[end] + (y[end + 1] - y[end]) * (at - x[end]) / (x[end + 1] - x[end]);
        double within = LambdaCheck.between(x, y, at);
        return at < x[0] || at > x[x.length - 1] ? Math.max(within, continued) : within;
    }

    /** λ2 = (Qm1/480) (Nobs/5e5)^0.2, with Qm1 = (Σ n Q⁵/Σ n)^0.2 over the first lane's lorries. */
    private static double volume(Detail detail) {
        Traffic traffic = detail.bridge().traffic();
        double all = 0;
        double lorries = 0;
        double fifths = 0;
        for (Traffic.Flow flow : traffic.flows()) {
            // The impact is in the range already.
            double weight = flow.vehicle().weight() / impact(detail);
            if (weight > TRAIN) {
                throw CheckInputs.CODE.fault(Messages.OWN_TRAINS_HAVE_NO_LAMBDA.fill(weight));
            }
            all += flow.share();
            if (weight >= LORRY - ROUNDING) {
                lorries += flow.share();
                fifths += flow.share() * Math.pow(weight, 5);
            }
        }
        if (lorries == 0 || traffic.perYear().isEmpty()) {
            throw CheckInputs.CODE.fault(Messages.LAMBDA_NEEDS_LORRIES.text());
        }
        double weight = detail.values().find(LambdaCheck.WEIGHT).orElse(Math.pow(fifths / lorries, 0.2));
        double number = detail.site().shares().get(0) * traffic.perYear().getAsDouble() * lorries / all;
        double second = weight / REFERENCE_WEIGHT * Math.pow(number / REFERENCE_LORRIES, 0.2);
        detail.context()
                .step(new Step(
                        Messages.LAMBDA_2_LABEL.text(),
                        "λ2 = (Qm1/480) (Nobs/5e5)^0.2; Qm1 = (Σ n Q⁵/Σ n)^0.2",
                        Numbers.fill("Qm1 = %s kN, Nobs = %s: λ2 = %s", weight, number, second),
                        LambdaCheck.source()));
        return second;
    }

    /** λ4 = [Σ (Nj/N1) (ηj/η1)⁵]^0.2 over all lanes, with one of them as lane 1. */
    private static double lanes(List<Double> shares, List<Detail.Passage> all, Detail.Passage one) {
        if (one.range() == 0) {
            return 1;
        }
        double sum = all.stream()
                .mapToDouble(other -> shares.get(other.crossing().lane()) * Math.pow(other.range() / one.range(), 5))
                .sum();
        return Math.pow(sum / shares.get(one.crossing().lane()), 0.2);
    }
}
