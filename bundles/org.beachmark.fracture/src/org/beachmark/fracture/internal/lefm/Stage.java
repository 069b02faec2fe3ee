package org.beachmark.fracture.internal.lefm;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.units.Dimension;

/**
 * A crack for as long as one formula holds: before breakthrough, or after. A crack with one tip has only a depth, which
 * is its size; its length is ignored.
 *
 * @param factor on every F
 * @param to the final size af, which may lie in a later stage
 * @param thickness of the plate if the crack has broken through it; otherwise 0
 */
record Stage(GeometryFactor geometry, Optional<CrackFront> front, double factor, double to, double thickness) {

    static Stage of(GeometryFactor geometry, double factor, double to) {
        return new Stage(geometry, geometry.front(), factor, to, 0);
    }

    double lastDepth() {
        return Math.min(to, largestDepth());
    }

    private double largestDepth() {
        return front.isPresent() ? front.get().largestDepth() : geometry.largestSize();
    }

    double lastLength() {
        return front.isPresent() ? front.get().largestLength() : Double.POSITIVE_INFINITY;
    }

    /** ΔK/Δσ in √m at the depth. A trial step may overshoot the geometry, so the sizes are held within it. */
    double depthK(double depth, double length) {
        double a = Math.min(depth, largestDepth());
        return k(front.isPresent() ? front.get().depthFactor(a, Math.min(length, lastLength())) : geometry.at(a), a);
    }

    /** The same at the end of the length. */
    double lengthK(double depth, double length) {
        double a = Math.min(depth, largestDepth());
        return front.isPresent() ? k(front.get().lengthFactor(a, Math.min(length, lastLength())), a) : 0;
    }

    private double k(double f, double depth) {
        if (!Double.isFinite(f)) {
            throw new InputException(
                    Messages.GEOMETRY_GIVES_F_AT_F_MUST_BE_FINITE_FROM_A0.text(f, Dimension.LENGTH.text(depth)));
        }
        return factor * Math.max(0, f) * Math.sqrt(Math.PI * depth / 1000);
    }

    /** The mean stress on the net section over the nominal one, if the geometry knows it. */
    OptionalDouble netFactor(double depth, double length) {
        double a = Math.min(depth, largestDepth());
        return front.isPresent() ? front.get().netFactor(a, Math.min(length, lastLength())) : geometry.netFactor(a);
    }

    /** The ending of a crack that has grown to the last depth or the last length. */
    Ending bySize(double depth) {
        return front.isPresent() && depth >= largestDepth() * (1 - 1e-9) ? Ending.BREAKTHROUGH : Ending.SIZE;
    }

    /** The through crack that a crack of that length becomes at breakthrough, unless it has reached its final size. */
    Optional<Stage> next(double length) {
        return front.flatMap(CrackFront::throughCrack)
                .map(through -> new Stage(through, Optional.empty(), factor, to, largestDepth()))
                .filter(stage -> to > largestDepth() && length < stage.lastDepth());
    }

    History.Point point(double cycles, double depth, double length) {
        double a = Math.min(depth, lastDepth());
        double c = front.isPresent() ? Math.min(length, lastLength()) : 0;
        return thickness > 0
                ? new History.Point(cycles, thickness, a, 0, depthK(a, c), true)
                : new History.Point(cycles, a, c, depthK(a, c), lengthK(a, c), false);
    }
}
