package org.beachmark.loads.internal.rainflow;

/** Takes cycles as they are counted. */
@FunctionalInterface
public interface CycleSink {
    /** A half cycle (count 0.5), or one or more whole ones, with its range above zero. */
    void cycle(double range, double mean, double count);
}
