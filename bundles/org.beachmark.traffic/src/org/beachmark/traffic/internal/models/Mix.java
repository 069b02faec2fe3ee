package org.beachmark.traffic.internal.models;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.Traffic;

/**
 * Kinds of vehicle that cross alone.
 *
 * @param stated the vehicles a year that the user gave
 * @param part the share of those that are of these kinds
 */
public record Mix(List<Flow> flows, OptionalDouble stated, double part, double factor) implements Traffic, Amplified {
    /** Copies the list. */
    public Mix {
        flows = List.copyOf(flows);
    }

    /** Kinds that make up the whole traffic. */
    public Mix(List<Flow> flows, OptionalDouble perYear) {
        this(flows, perYear, 1, 1);
    }

    /** The kinds of some traffic, with one vehicle a year as the stated number. */
    public static Mix onceAYear(Traffic traffic) {
        return traffic instanceof Mix mix
                ? new Mix(mix.flows, OptionalDouble.of(1), mix.part, mix.factor)
                : new Mix(traffic.flows(), OptionalDouble.of(1));
    }

    @Override
    public OptionalDouble perYear() {
        return stated.stream().map(all -> part * all).findFirst();
    }

    /** Some vehicles with every load multiplied. */
    public static List<Flow> scaled(List<Flow> flows, double factor) {
        return flows.stream()
                .map(flow -> new Flow(flow.vehicle().scaled(factor), flow.share()))
                .toList();
    }
}
