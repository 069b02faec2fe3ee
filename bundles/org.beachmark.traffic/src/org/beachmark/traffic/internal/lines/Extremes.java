package org.beachmark.traffic.internal.lines;

import java.util.DoubleSummaryStatistics;
import org.beachmark.core.extensions.Vehicle;

/** The lowest and the highest effect of a load, which are 0 or beyond it, since the bridge is also empty at times. */
public record Extremes(double lowest, double highest) {
    /** Of an empty bridge. */
    public static final Extremes NONE = new Extremes(0, 0);

    /** Under one vehicle that drives towards larger x. */
    public static Extremes of(Line line, Vehicle vehicle) {
        DoubleSummaryStatistics effects = new DoubleSummaryStatistics();
        effects.accept(0);
        new Sweep(effects).cross(line, vehicle);
        return new Extremes(effects.getMin(), effects.getMax());
    }

    /** The highest less the lowest. */
    public double range() {
        return highest - lowest;
    }

    /** Under this load or another. */
    public Extremes or(Extremes other) {
        return new Extremes(Math.min(lowest, other.lowest), Math.max(highest, other.highest));
    }

    /** Under both, each placed at its worst. */
    public Extremes and(Extremes other) {
        return new Extremes(lowest + other.lowest, highest + other.highest);
    }
}
