package org.beachmark.fracture.internal.diagram;

import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/** What the diagram needs of a steel, in MPa. */
public record Steel(double yieldStrength, double tensileStrength, double modulus) {
    /** Young's modulus where none is given. */
    public static final double USUAL_MODULUS = 207_000;

    /** σy. */
    public static final Quantity YIELD = new Quantity(Messages.YIELD_STRENGTH.text());
    /** σu. */
    public static final Quantity TENSILE = new Quantity(Messages.TENSILE_STRENGTH.text());
    /** E. */
    public static final Quantity MODULUS = new Quantity(Messages.MODULUS.text());

    /** Of σy and σu. */
    public static final NumberType STRENGTHS =
            NumberType.positive(Dimension.STRESS).usually(150, 2000, Messages.NOT_A_STEELS_STRENGTH.text());
    /** Of E. */
    public static final NumberType MODULI =
            NumberType.positive(Dimension.STRESS).usually(150_000, 230_000, Messages.NOT_A_STEELS_MODULUS.text());

    /** Refuses what no steel has. */
    public Steel {
        YIELD.checked(STRENGTHS, yieldStrength);
        TENSILE.checked(STRENGTHS, tensileStrength);
        MODULUS.checked(MODULI, modulus);
        if (tensileStrength < yieldStrength) {
            throw TENSILE.fault(Messages.MUST_NOT_BE_BELOW_YIELD.fill(yieldStrength, tensileStrength));
        }
        if (modulus <= tensileStrength) {
            throw MODULUS.fault(Messages.MUST_BE_ABOVE_TENSILE.fill(tensileStrength, modulus));
        }
    }

    /** σf = (σy + σu)/2. */
    public double flowStrength() {
        return (yieldStrength + tensileStrength) / 2;
    }

    /** E/(1 − ν²) with ν = 0.3. */
    double planeStrainModulus() {
        return modulus / (1 - 0.3 * 0.3);
    }
}
