package org.beachmark.core.extensions;

import java.util.List;
import java.util.OptionalDouble;

/** Vehicles that cross alone, each as often as its share says. */
public interface Traffic {
    /** One kind of vehicle. Only the ratios of the shares matter. */
    record Flow(Vehicle vehicle, double share) {
        /** Refuses a share that is negative or not finite. */
        public Flow {
            Bounds.atLeastZero(Messages.SHARE_OF_VEHICLES, share);
        }
    }

    /** The kinds of vehicle, with any dynamic factor in their loads. */
    List<Flow> flows();

    /** The vehicles of all kinds in a year, in the first lane; empty if that is not known. */
    OptionalDouble perYear();

    /** Whether real vehicles are heavier than the heaviest here, so that no fatigue limit can waive the damage. */
    default boolean isAveraged() {
        return true;
    }
}
