package org.beachmark.fracture.assessment;

import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.diagram.Diagram;
import org.beachmark.fracture.internal.diagram.FlawProblem;
import org.beachmark.fracture.internal.diagram.StressedFlaw;

/**
 * A flaw of one size, and the stresses on it. Immutable.
 */
public final class Flaw {
    private static final NumberType STRESS = NumberType.of(Dimension.STRESS);

    private final StressedFlaw flaw;
    private final double size;

    private Flaw(StressedFlaw flaw, double size) {
        this.flaw = flaw;
        this.size = size;
    }

    /**
     * A flaw whose size a is as the geometry defines it, under the primary stresses Pm and Pb, and an even residual
     * stress Qm. That is about σy in a joint as welded. The geometry needs a width; the runtime makes those.
     */
    public static Flaw of(GeometryFactor geometry, double size, double membrane, double bending, double residual) {
        return new Flaw(
                new StressedFlaw(
                        geometry,
                        new Quantity(Messages.MEMBRANE_STRESS.text()).checked(STRESS, membrane),
                        new Quantity(Messages.BENDING_STRESS.text()).checked(STRESS, bending),
                        0,
                        new Quantity(Messages.RESIDUAL_STRESS.text()).checked(STRESS, residual),
                        false),
                size);
    }

    /** For a surface flaw in a plate whose ends are free to turn. */
    public Flaw withPinnedEnds() {
        return new Flaw(
                new StressedFlaw(
                        flaw.geometry(), flaw.membrane(), flaw.bending(), flaw.misalignment(), flaw.residual(), true),
                size);
    }

    FlawProblem on(Diagram diagram) {
        return new FlawProblem(flaw, size, diagram);
    }
}
