package org.beachmark.traffic.internal.models;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.results.Step;
import org.beachmark.traffic.internal.counts.Alone;
import org.beachmark.traffic.internal.counts.Count;
import org.beachmark.traffic.internal.counts.Counting;
import org.beachmark.traffic.internal.counts.Site;

/**
 * Trains of EN 1991-2 on a track. Each takes its dynamic factor, which depends on the span.
 *
 * @param perDay the trains a day of each type from 1 to 12
 * @param dynamic a factor for all trains, in place of their own
 */
public record Rail(List<Double> perDay, Optional<Double> dynamic) implements Counting {
    /** Trains a day in the standard mix. */
    public static final List<Double> STANDARD = mix(12, 12, 5, 5, 7, 12, 8, 6, 0, 0, 0, 0);
    /** In heavy traffic, with axles of 250 kN. */
    public static final List<Double> HEAVY = mix(0, 0, 0, 0, 6, 13, 0, 0, 0, 0, 16, 16);
    /** In light traffic. */
    public static final List<Double> LIGHT = mix(10, 5, 0, 0, 2, 0, 0, 0, 190, 0, 0, 0);

    private static final double DAYS = 365;

    private static List<Double> mix(double... perDay) {
        return Arrays.stream(perDay).boxed().toList();
    }

    private IntStream types() {
        return IntStream.rangeClosed(1, perDay.size()).filter(type -> perDay.get(type - 1) > 0);
    }

    /** With static loads, since the span is not known here. */
    @Override
    public List<Flow> flows() {
        return types().mapToObj(type -> new Flow(Trains.of(type), perDay.get(type - 1)))
                .toList();
    }

    @Override
    public OptionalDouble perYear() {
        return OptionalDouble.of(
                DAYS * perDay.stream().mapToDouble(Double::doubleValue).sum());
    }

    /** Millions of tonnes a year, at the code's 10 kN to the tonne. */
    public double tonnage() {
        return DAYS
                * flows().stream()
                        .mapToDouble(flow -> flow.share() * flow.vehicle().weight())
                        .sum()
                / 1e7;
    }

    /** The same mix with every number of trains multiplied. */
    public Rail times(double factor) {
        return new Rail(perDay.stream().map(trains -> factor * trains).toList(), dynamic);
    }

    /** Whether it has the shares of that mix. */
    public boolean isLike(List<Double> mix) {
        double ratio =
                perYear().orElseThrow() / new Rail(mix, dynamic).perYear().orElseThrow();
        return IntStream.range(0, mix.size()).allMatch(i -> Math.abs(perDay.get(i) / ratio - mix.get(i)) < 1e-6);
    }

    @Override
    public List<Count> count(Site site, Context context) {
        return Alone.count(moving(site, context), perYear(), site);
    }

    /** The trains with their dynamic factors at a site. */
    public List<Flow> moving(Site site, Context context) {
        double length = dynamic.isPresent() ? 0 : determinantLength(site, context);
        IntToDoubleFunction factor = type -> dynamic.orElseGet(() -> Trains.dynamicFactor(Trains.speed(type), length));
        if (context.wantsWorking()) {
            context.step(new Step(
                    Messages.TRAINS_STEP.text(),
                    dynamic.isPresent() ? Messages.FACTOR_AS_GIVEN.text() : Messages.TRAINS_FORMULA.fill(length),
                    types().mapToObj(type -> Messages.TRAIN_NUMBERS.fill(
                                    type,
                                    perDay.get(type - 1),
                                    Trains.of(type).weight(),
                                    Trains.speed(type),
                                    factor.applyAsDouble(type)))
                            .collect(Collectors.joining("; ", "", Messages.TONNAGE_NUMBERS.fill(tonnage()))),
                    ModelInputs.source("EN 1991-2, D.1, D.3")));
        }
        return types().mapToObj(
                        type -> new Flow(Trains.of(type).scaled(factor.applyAsDouble(type)), perDay.get(type - 1)))
                .toList();
    }

    /** LΦ in m: the span. For 2 to 5 or more spans, 1.2 to 1.5 times their mean, and at least the longest. */
    public static double determinantLength(Site site, Context context) {
        return site.length(beam -> {
            int spans = beam.spans().size();
            if (spans == 1) {
                return beam.length();
            }
            double length =
                    Math.max(Collections.max(beam.spans()), (1 + 0.1 * Math.min(spans, 5)) * beam.length() / spans);
            context.warn(Messages.LENGTH_IS_UNCHECKED.text());
            return length;
        });
    }
}
