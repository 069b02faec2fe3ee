package org.beachmark.fracture.internal.lefm;

import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/** The inputs of a life, as its faults name them, with the ranges that are more than "above zero". */
public final class LifeQuantities {
    /** a0. */
    public static final Quantity INITIAL = new Quantity(Messages.INITIAL_CRACK_SIZE.text());

    /** af. */
    public static final Quantity FINAL = new Quantity(Messages.FINAL_CRACK_SIZE.text());

    /** R. */
    public static final Quantity RATIO = new Quantity(Messages.STRESS_RATIO.text());

    /** σm. */
    public static final Quantity STATIC = new Quantity(Messages.STATIC_STRESS.text());

    /** σy. */
    public static final Quantity NET_YIELD = new Quantity(Messages.YIELD_STRENGTH_OF_NET_SECTION.text());

    /** σmin/σmax. */
    public static final NumberType RATIOS = NumberType.of(Dimension.NONE).atMost(0.99);

    /** A Kmax of fracture. */
    public static final NumberType TOUGHNESSES = NumberType.positive(Dimension.STRESS_INTENSITY)
            .usually(0, 500, Messages.IF_IT_IS_IN_N_MM_TYPE_THAT_UNIT.text());

    private LifeQuantities() {}
}
