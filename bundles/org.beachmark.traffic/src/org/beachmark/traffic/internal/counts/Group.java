package org.beachmark.traffic.internal.counts;

import java.util.Optional;
import org.beachmark.core.extensions.Vehicle;

/**
 * Vehicles of one kind, for the table of damage by vehicle.
 *
 * @param passages how many of them cross in one pass of the traffic
 * @param cycles those of all these passages
 * @param worst the one with the largest range; empty where the range comes of several placings
 */
public record Group(String name, double passages, Tally cycles, Optional<Crossing> worst) {
    /** One vehicle in one lane, counted from 0. */
    public record Crossing(Vehicle vehicle, int lane, Direction direction) {}
}
