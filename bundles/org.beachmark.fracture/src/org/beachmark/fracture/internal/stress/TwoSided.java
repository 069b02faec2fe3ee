package org.beachmark.fracture.internal.stress;

import java.util.OptionalDouble;

/** A crack that reaches as far to one side of a bent plate's mid-thickness as to the other. */
public interface TwoSided {
    /**
     * F on the side that positive bending shuts, at sizes in mm. It is negative where a negative load opens that tip,
     * and empty where both sides are alike or there is only one.
     */
    OptionalDouble farFactor(double depth, double length);
}
