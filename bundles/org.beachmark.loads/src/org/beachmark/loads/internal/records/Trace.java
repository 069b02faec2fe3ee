package org.beachmark.loads.internal.records;

/** Watches the samples of a channel on their way to the counter. */
@FunctionalInterface
public interface Trace {
    /** Takes a sample as it is read and scaled, with the number of its row and its time in s. */
    void add(double value, long row, double time);

    /** The sample of that index among those added is a spike, and will not be counted. */
    default void dropped(long index) {
        // A trace need not follow the cleaning.
    }

    /** Whether the samples are taken as evenly spaced, so that a jump in time is no time without cycles. */
    default boolean takesEvenSteps() {
        return false;
    }

    /** The next samples reach the counter, with these values. */
    default void counted(double[] samples, int from, int to) {
        // As above.
    }
}
