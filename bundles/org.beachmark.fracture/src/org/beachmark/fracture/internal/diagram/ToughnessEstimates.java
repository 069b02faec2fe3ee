package org.beachmark.fracture.internal.diagram;

import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/** Kmat in MPa√m of a ferritic steel from other measures of toughness, after BS 7910, from secondary sources. */
public final class ToughnessEstimates {
    /** The crack tip opening displacement, in mm. */
    public static final NumberType OPENINGS =
            NumberType.positive(Dimension.LENGTH).usually(0, 3, Messages.NOT_A_STEELS_OPENING.text());
    /** J, in kJ/m². */
    public static final NumberType J_VALUES = NumberType.positive(Dimension.of(Messages.ENERGY_PER_AREA.text(), "kJ/m2")
                    .with("N/mm", 1, "kN/m")
                    .with("MJ/m2", 1000, "MN/m"))
            .usually(1, 3000, Messages.NOT_A_STEELS_J.text());
    /** The Charpy energy, in J. Below 3 J the correlation falls under its own floor of 20 MPa√m. */
    public static final NumberType ENERGIES = NumberType.of(
                    Dimension.of(Messages.ENERGY.text(), "J").with("ft-lbf", 1.3558179483314004, "ft lbf", "ft-lb"))
            .atLeast(3);

    private ToughnessEstimates() {}

    /** m = 1.517 (σy/σu)^−0.3188 for 0.3 < σy/σu < 0.98, and otherwise 1.5. */
    public static double constraint(Steel steel) {
        double ratio = steel.yieldStrength() / steel.tensileStrength();
        return ratio > 0.3 && ratio < 0.98 ? 1.517 * Math.pow(ratio, -0.3188) : 1.5;
    }

    /** √[m σy δ E/(1 − ν²)], with δ in mm. */
    public static double fromOpening(double opening, Steel steel) {
        return fromJ(constraint(steel) * steel.yieldStrength() * opening, steel);
    }

    /** √[E J/(1 − ν²)], with J in kJ/m². */
    public static double fromJ(double j, Steel steel) {
        return Math.sqrt(steel.planeStrainModulus() * j / 1000);
    }

    /** (12 √Cv − 20)(25/B)^0.25 + 20 for the lower shelf and the transition, up to 0.54 Cv + 55. B is in mm. */
    public static double fromCharpy(double energy, double thickness) {
        return Math.min((12 * Math.sqrt(energy) - 20) * Math.pow(25 / thickness, 0.25) + 20, 0.54 * energy + 55);
    }
}
