package org.beachmark.loads.internal.rainflow;

/** Takes cycles as they are counted. */
@FunctionalInterface
public interface CycleSink {
    /**
     * A half cycle (count 0.5), or one or more whole ones, with its range above zero.
     *
     * @param place a number that rises with the place of the cycle's peak in the record; 0 where that is not known
     */
    void cycle(double range, double mean, double count, long place);
}
