package org.beachmark.fracture.internal.diagram;

import java.util.List;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.stress.Landmarks;

/**
 * A flaw that keeps its shape at every size, under stresses in MPa. Its K is the geometry's own.
 *
 * @param membrane the primary stress Pm
 * @param bending the primary stress Pb, at the cracked face
 * @param misalignment the bending stress that Pm adds to Pb, over Pm
 * @param residual the secondary stress Qm
 * @param pinned whether the ends of a plate with a surface flaw are free to turn
 */
public record StressedFlaw(
        GeometryFactor geometry,
        double membrane,
        double bending,
        double misalignment,
        double residual,
        boolean pinned) {
    /** c, which is a for a crack with one size. */
    public double length(double size) {
        return geometry.front().map(front -> size / front.initialAspect()).orElse(size);
    }

    /** The mean stress over the section, with any profile. */
    public double sectionMembrane() {
        return membrane * References.ofTension(geometry).membrane();
    }

    /** Pb + (km − 1) Pm. */
    private double wholeBending() {
        return bending + misalignment * membrane;
    }

    /** Whether the geometry was given a share of bending. */
    boolean hasUnusedBending() {
        return geometry instanceof Sectioned own
                && own.stress().profile().isEmpty()
                && own.stress().bends();
    }

    /** The bending stress across the section, with that of any profile. */
    public double sectionBending() {
        return wholeBending() + membrane * References.ofTension(geometry).bending();
    }

    /** F under one part of the stress, at the end of the a-axis or else of the c-axis. */
    public double factor(double size, boolean deep, UnitStress part) {
        double factor = geometry.front()
                .map(front -> deep
                        ? front.depthFactor(size, length(size), part)
                        : front.lengthFactor(size, length(size), part))
                .orElseGet(() -> geometry.at(size, part));
        if (!Double.isFinite(factor)) {
            throw new InputException(Messages.F_IS_NOT_FINITE.text(factor, Dimension.LENGTH.text(size)));
        }
        return factor;
    }

    /** Pb as it acts on K. A flaw that lies evenly about mid-thickness always has a tip on the side in tension. */
    public double openingBending() {
        boolean oneSided =
                Sectioned.of(geometry).map(CrackedSection::isOneSided).orElse(false);
        return oneSided ? wholeBending() : Math.abs(wholeBending());
    }

    /** Whether there is bending, and the geometry has no F of its own for it. */
    boolean takesBendingAsTension(double size) {
        return wholeBending() != 0 && factor(size, true, UnitStress.BENDING) == factor(size, true, UnitStress.MEMBRANE);
    }

    /** Where the K of Pm turns or bends between two sizes. */
    Landmarks landmarks(double from, double to) {
        return Landmarks.of(geometry, size -> Math.sqrt(size) * factor(size, true, UnitStress.MEMBRANE), from, to);
    }

    /** σref and the K of each tip at one size. */
    public Demand demand(double size) {
        return demand(size, UnitStress.SECONDARY);
    }

    /** The same with the F of that part on the residual stress. */
    Demand demand(double size, UnitStress even) {
        double reference = Sectioned.of(geometry)
                .map(cut -> cut.reference(size, length(size), sectionMembrane(), sectionBending(), pinned))
                .orElseGet(() ->
                        References.net(geometry, size, length(size)) * (Math.abs(membrane) + Math.abs(wholeBending())));
        List<Demand.Tip> tips = geometry.front().isPresent()
                ? List.of(tip(size, true, even), tip(size, false, even))
                : List.of(tip(size, true, even));
        return new Demand(size, reference, residual, tips);
    }

    private Demand.Tip tip(double size, boolean deep, UnitStress even) {
        double root = Math.sqrt(Math.PI * size / 1000);
        double bent = wholeBending() == 0 ? 0 : openingBending() * factor(size, deep, UnitStress.BENDING);
        return new Demand.Tip(
                root * (membrane * factor(size, deep, UnitStress.MEMBRANE) + bent),
                residual == 0 ? 0 : root * residual * factor(size, deep, even));
    }
}
