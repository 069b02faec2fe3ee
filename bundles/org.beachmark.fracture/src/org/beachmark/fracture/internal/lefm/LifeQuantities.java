package org.beachmark.fracture.internal.lefm;

import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/** The inputs of a life, as its faults name them, with the ranges that are more than "above zero". */
public final class LifeQuantities {
    /** a0. */
    public static final Quantity INITIAL = new Quantity("initial crack size");

    /** af. */
    public static final Quantity FINAL = new Quantity("final crack size");

    /** R. */
    public static final Quantity RATIO = new Quantity("stress ratio");

    /** σm. */
    public static final Quantity STATIC = new Quantity("static stress");

    /** σy. */
    public static final Quantity NET_YIELD = new Quantity("yield strength of the net section");

    /** σmin/σmax. */
    public static final NumberType RATIOS = NumberType.of(Dimension.NONE).atMost(0.99);

    /** A Kmax of fracture. */
    public static final NumberType TOUGHNESSES = NumberType.positive(Dimension.STRESS_INTENSITY)
            .usually(0, 500, "if it is in N/mm^1.5, type that unit with it");

    private LifeQuantities() {}
}
