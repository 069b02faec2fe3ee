package org.beachmark.core.extensions;

import java.util.OptionalDouble;
import org.beachmark.core.results.Result;

/** Turns the nominal stress range of a loading into the range that governs fatigue, both in MPa. */
public interface JointStress {
    /** The governing range: continuous, rising, and 0 at 0. */
    double governing(double nominalRange);

    /** Whether the governing stress is a fixed multiple of the nominal one. Only then does a mean stress carry over. */
    default boolean isProportional() {
        return true;
    }

    /** Whether the joint is welded, and so holds residual tension unless it was relieved. */
    default boolean isWelded() {
        return false;
    }

    /** Whether the standards' design curves are meant for this stress. */
    default boolean suitsStandardCurves() {
        return true;
    }

    /** The section in mm² that the nominal stress acts on, if the joint has one. It lets a load be given as a force. */
    default OptionalDouble area() {
        return OptionalDouble.empty();
    }

    /** Adds the values that {@link JointType#outputs} lists, the working and any sketch, for one nominal range. */
    default void describe(double nominalRange, Result.Builder result) {
        // A plain factor has nothing to add.
    }
}
