package org.beachmark.traffic.internal.checks;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.traffic.internal.counts.Alone;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.models.Lm71;
import org.beachmark.traffic.internal.models.Rail;

/** The factors of a railway bridge, after EN 1993-2, 9.5.3. */
final class RailLambda {
    private static final double[] LENGTHS = {1.5, 2, 3, 4, 5, 6, 8, 10, 12.5, 15, 17.5, 20, 30, 50, 100};
    /** λ1 of the standard mix at those lengths, from memory. */
    private static final double[] STANDARD = {
        1.6, 1.46, 1.35, 1.07, 1.03, 1.03, 0.92, 0.85, 0.82, 0.76, 0.7, 0.67, 0.65, 0.63, 0.6
    };

    private static final double MOST = 1.4;
    private static final double REFERENCE_TONNAGE = 25;
    /** The share of the trains that meet one on the other track. */
    private static final double MEETING = 0.12;

    private RailLambda() {}

    static LambdaCheck.Factors of(Detail detail) {
        for (Parameter<?> parameter : List.of(LambdaCheck.WEIGHT, LambdaCheck.REGION)) {
            if (detail.values().find(parameter).isPresent()) {
                throw parameter.fault(Messages.IS_FOR_ROADS.text());
            }
        }
        Site site = detail.site();
        Traffic traffic = detail.bridge().traffic();
        Optional<Rail> rail = traffic instanceof Rail own ? Optional.of(own) : Optional.empty();
        double dynamic = Lm71.dynamicFactor(
                traffic instanceof Lm71.Load load
                        ? load.dynamic()
                        : rail.orElseThrow().dynamic(),
                site,
                detail.context());
        double range = site.section().range(Lm71.onTracks(site));
        detail.context()
                .step(new Step(
                        Messages.LM71_STEP.text(),
                        Messages.LM71_FORMULA.text(),
                        Numbers.fill("Δσp = %s MPa, Φ2 Δσp = %s MPa", range, dynamic * range),
                        LambdaCheck.source()));
        double first = LambdaCheck.given(
                LambdaCheck.FIRST,
                detail,
                () -> rail.filter(own -> !own.isLike(Rail.STANDARD))
                        .map(own -> fromTrains(detail, own, dynamic))
                        .orElseGet(() -> fromTable(detail)));
        double second = LambdaCheck.given(LambdaCheck.SECOND, detail, () -> volume(detail, rail));
        double fourth = LambdaCheck.given(LambdaCheck.FOURTH, detail, () -> tracks(detail, range));
        return new LambdaCheck.Factors(
                first,
                second,
                fourth,
                LambdaCheck.given(LambdaCheck.MOST, detail, () -> MOST),
                dynamic * range,
                Optional.empty());
    }

    private static double fromTable(Detail detail) {
        double length = LambdaCheck.length(detail);
        double first = LambdaCheck.between(LENGTHS, STANDARD, length);
        detail.context().warn(Messages.RAIL_LAMBDA_1_IS_UNCHECKED.text());
        detail.context()
                .step(new Step(
                        Messages.LAMBDA_1_LABEL.text(),
                        Messages.OF_STANDARD_MIX.text(),
                        Numbers.fill("L = %s m: λ1 = %s", length, first),
                        ""));
        return first;
    }

    /** λ1 as it is defined: the range of 2e6 cycles that equals 100 years of 25 Mt at slope 5, over that of Φ2 LM71. */
    private static double fromTrains(Detail detail, Rail rail, double dynamic) {
        Site site = detail.site();
        // The largest of each over the tracks, so that λ1 does not jump where another track takes the lead.
        List<Traffic.Flow> moving = rail.moving(site, detail.context());
        double fifths = site.lanes().stream()
                .flatMap(line -> Alone.count(moving, rail.perYear(), site.with(List.of(line), List.of())).stream())
                .mapToDouble(count -> count.cycles().sum((range, mean) -> Math.pow(range, 5)))
                .max()
                .orElseThrow();
        double trains = 100 * rail.perYear().orElseThrow() * REFERENCE_TONNAGE / rail.tonnage();
        double equivalent = Math.pow(trains * fifths / LambdaCheck.REFERENCE_CYCLES, 0.2);
        double reference = dynamic * onOneTrack(site);
        double first = reference == 0 ? 1 : equivalent / reference;
        detail.context().warn(Messages.RAIL_LAMBDA_1_IS_DERIVED.text());
        detail.context()
                .step(new Step(
                        Messages.LAMBDA_1_LABEL.text(),
                        Messages.FROM_TRAINS.text(),
                        Numbers.fill("%s / %s = %s", equivalent, reference, first),
                        ""));
        return first;
    }

    private static double volume(Detail detail, Optional<Rail> rail) {
        double tonnage = rail.map(
                        own -> own.tonnage() * Collections.max(detail.site().shares()))
                .orElse(REFERENCE_TONNAGE);
        if (rail.isEmpty() && detail.bridge().traffic().perYear().isPresent()) {
            detail.context().warn(Messages.COUNT_OF_LM71_IS_NOT_USED.text());
        }
        double second = Math.pow(tonnage / REFERENCE_TONNAGE, 0.2);
        if (Math.abs(second - 1) > 0.01) {
            detail.context().warn(Messages.RAIL_LAMBDA_2_IS_UNCHECKED.text());
        }
        detail.context()
                .step(new Step(
                        Messages.LAMBDA_2_LABEL.text(),
                        "λ2 = (Mt/25)^0.2",
                        Numbers.fill("(%s/25)^0.2 = %s", tonnage, second),
                        ""));
        return second;
    }

    /** The largest static range of LM71 on one track. */
    private static double onOneTrack(Site site) {
        return site.lanes().stream()
                .mapToDouble(line -> site.section().range(Lm71.extremes(line)))
                .max()
                .orElseThrow();
    }

    /** λ4 = [n + (1 − n) (a⁵ + (1 − a)⁵)]^0.2, with a the range of one track over that of both. */
    private static double tracks(Detail detail, double both) {
        Site site = detail.site();
        if (site.lanes().size() == 1 || both == 0) {
            return 1;
        }
        double a = onOneTrack(site) / both;
        double fourth = Math.pow(MEETING + (1 - MEETING) * (Math.pow(a, 5) + Math.pow(1 - a, 5)), 0.2);
        detail.context().warn(Messages.LAMBDA_4_IS_UNCHECKED.text());
        detail.context()
                .step(new Step(
                        Messages.LAMBDA_4_LABEL.text(),
                        "λ4 = [0.12 + 0.88 (a⁵ + (1 − a)⁵)]^0.2",
                        Numbers.fill("a = %s: λ4 = %s", a, fourth),
                        ""));
        return fourth;
    }
}
