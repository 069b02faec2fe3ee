package org.beachmark.runtime.internal.tasks;

import java.util.List;
import java.util.function.Consumer;

/** Where work is run. Neither the results nor their order depend on that. */
public interface Workers {
    /** This machine's threads. */
    Workers THREADS = new Threads();

    /** Hands over the result of each item in order, on this thread. A failure is thrown in its result's place. */
    <I, R> void run(Work<I, R> work, List<I> items, Site site, Consumer<R> merge);

    /** Hears that several files must be read one after another, and so will not come here. */
    default void passedOver() {
        // Only someone who asked for a cluster needs to know.
    }
}
