package org.beachmark.fracture.internal.stress;

import org.beachmark.core.extensions.GeometryFactor;

/** How much of a crack shows on the surface. */
public enum Mouth {
    /** Nothing, until it breaks through as a crack of length 2c. */
    BURIED,
    /** The length c, from an edge or a hole. */
    ONE_ENDED,
    /** The length 2c. */
    TWO_ENDED,
    /** The geometry has one size, and does not say what is seen of it. */
    UNKNOWN;

    /** A geometry that says how it shows. */
    public interface Shown {
        Mouth mouth();
    }

    public static Mouth of(GeometryFactor geometry) {
        return geometry instanceof Shown shown ? shown.mouth() : UNKNOWN;
    }
}
