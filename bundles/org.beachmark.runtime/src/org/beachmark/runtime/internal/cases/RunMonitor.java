package org.beachmark.runtime.internal.cases;

/** Whoever waits for a run. Any thread may call it. */
@FunctionalInterface
public interface RunMonitor {
    /** Whether the run should stop. */
    boolean isCancelled();

    /** The item of that title is next. */
    default void begin(String title) {
        // A monitor need not show anything.
    }

    /** How far the item has come, from 0 to 1. */
    default void progress(double share) {
        // As above.
    }
}
