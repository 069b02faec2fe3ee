package org.beachmark.fracture.growth;

import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.laws.Paris;
import org.beachmark.fracture.internal.laws.SteelRates;

/** Growth laws from their constants. The others are contributions, which the runtime makes. */
public final class GrowthLaws {
    static final Quantity EXPONENT = new Quantity(Messages.PARIS_EXPONENT.text());
    static final Quantity THRESHOLD = new Quantity(Messages.THRESHOLD.text());
    private static final Quantity COEFFICIENT = new Quantity(Messages.PARIS_COEFFICIENT.text());

    private GrowthLaws() {}

    /**
     * da/dN = C ΔK^m for ΔK above the threshold, and otherwise 0.
     *
     * @param c in m/cycle, with ΔK in MPa√m
     */
    public static GrowthCurve paris(double c, double m, double threshold) {
        return new Paris(
                COEFFICIENT.checked(NumberType.positive(Dimension.NONE), c),
                EXPONENT.checked(SteelRates.EXPONENTS, m),
                THRESHOLD.checked(SteelRates.THRESHOLDS, threshold));
    }
}
