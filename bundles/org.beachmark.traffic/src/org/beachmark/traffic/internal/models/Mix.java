package org.beachmark.traffic.internal.models;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.Traffic;

/** Kinds of vehicle that cross alone. */
public record Mix(List<Flow> flows, OptionalDouble perYear) implements Traffic {
    /** Copies the list. */
    public Mix {
        flows = List.copyOf(flows);
    }

    /** Some vehicles with every load multiplied. */
    public static List<Flow> scaled(List<Flow> flows, double factor) {
        return flows.stream()
                .map(flow -> new Flow(flow.vehicle().scaled(factor), flow.share()))
                .toList();
    }
}
