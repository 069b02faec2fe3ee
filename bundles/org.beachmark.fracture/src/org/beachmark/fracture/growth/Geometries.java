package org.beachmark.fracture.growth;

import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.geometries.CrackSketch;
import org.beachmark.fracture.internal.geometries.FixedFactor;
import org.beachmark.fracture.internal.stress.Mouth;

/**
 * Geometry factors that need no dimensions. Those with a plate or a weld are contributions, which the runtime makes.
 */
public final class Geometries {
    private static final Quantity FACTOR = new Quantity(Messages.GEOMETRY_FACTOR.text());

    private Geometries() {}

    /** A circular crack of radius a inside the metal: F = 2/π. */
    public static GeometryFactor penny() {
        return new FixedFactor(2 / Math.PI, CrackSketch::penny, Mouth.BURIED);
    }

    /** The same F in ΔK = F Δσ √(πa) at every size. */
    public static GeometryFactor constant(double factor) {
        return new FixedFactor(
                FACTOR.checked(NumberType.positive(Dimension.NONE), factor), CrackSketch::anyCrack, Mouth.UNKNOWN);
    }
}
