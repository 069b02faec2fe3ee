package org.beachmark.core;

import java.util.concurrent.CancellationException;

/** Whoever waits for long work. Any thread may call it. */
@FunctionalInterface
public interface Progress {
    /** Nobody watches, and nobody cancels. */
    Progress NONE = () -> {};

    /**
     * Called often during long work.
     *
     * @throws CancellationException to stop that work
     */
    void checkCancelled();

    /** Reports how far the work has come, from 0 to 1. */
    default void progress(double share) {
        // Nothing need be shown.
    }
}
