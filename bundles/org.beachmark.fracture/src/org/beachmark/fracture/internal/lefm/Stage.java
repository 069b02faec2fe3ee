package org.beachmark.fracture.internal.lefm;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.stress.Landmarks;
import org.beachmark.fracture.internal.stress.TwoSided;

/**
 * A crack for as long as one formula holds: before breakthrough, after it, or once it spans the width. A crack with one
 * tip has only a depth, which is its size; its length is ignored.
 *
 * @param factor on every F
 * @param to the final size af, which may lie in a later stage
 * @param thickness of the plate if the crack has broken through it; otherwise 0
 * @param span its length c if it spans the width; otherwise 0
 */
record Stage(
        GeometryFactor geometry, Optional<CrackFront> front, double factor, double to, double thickness, double span) {

    /** In √m: a k that stands for 0 where it divides. */
    static final double SHUT = 1e-9;

    static Stage of(GeometryFactor geometry, double factor, double to) {
        return new Stage(geometry, geometry.front(), factor, to, 0, 0);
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

    /** ΔK/Δσ in √m at the depth; 0 where a positive load leaves it shut. */
    double depthK(double depth, double length) {
        return Math.max(0, signedK(depth, length, true));
    }

    /** The same at the end of the length. */
    double lengthK(double depth, double length) {
        return Math.max(0, signedK(depth, length, false));
    }

    /** K/σ in √m at either. A trial step may overshoot the geometry, so the sizes are held within it. */
    double signedK(double depth, double length, boolean deep) {
        double a = Math.min(depth, largestDepth());
        if (front.isEmpty()) {
            return deep ? k(geometry.at(a), a) : 0;
        }
        double c = Math.min(length, lastLength());
        return k(deep ? front.get().depthFactor(a, c) : front.get().lengthFactor(a, c), a);
    }

    /** The depths ahead of a crack of that size that no step may pass over. */
    Landmarks landmarks(double depth, double length) {
        return Landmarks.of(geometry, size -> signedK(size, size * length / depth, true), depth, lastDepth());
    }

    /** K/σ in √m at the tip opposite the depth's, if bending makes it differ. A negative load may open it. */
    OptionalDouble farK(double depth, double length) {
        double a = Math.min(depth, largestDepth());
        OptionalDouble far = geometry instanceof TwoSided sides
                ? sides.farFactor(a, Math.min(length, lastLength()))
                : OptionalDouble.empty();
        return far.isPresent() ? OptionalDouble.of(k(far.getAsDouble(), a)) : far;
    }

    /** K over one part of the stress, in √m, at the depth or else at the end of the length. */
    private double unitK(double depth, double length, boolean deep, UnitStress part) {
        double a = Math.min(depth, largestDepth());
        if (front.isEmpty()) {
            return deep ? k(geometry.at(a, part), a) : 0;
        }
        double c = Math.min(length, lastLength());
        return k(deep ? front.get().depthFactor(a, c, part) : front.get().lengthFactor(a, c, part), a);
    }

    /**
     * A residual stress in the loading's terms: the stress that, with the load's k at a tip, gives its K there.
     * Where the load leaves the tip shut, that k counts as {@link #SHUT}.
     */
    double residualAt(double depth, double length, boolean deep, double k, double residual) {
        if (residual == 0) {
            return 0;
        }
        double ratio = Math.max(0, unitK(depth, length, deep, UnitStress.RESIDUAL)) / Math.max(k, SHUT);
        return Math.abs(ratio - 1) < 1e-12 ? residual : residual * ratio;
    }

    private double k(double f, double depth) {
        if (!Double.isFinite(f)) {
            throw new InputException(
                    Messages.GEOMETRY_GIVES_F_AT_F_MUST_BE_FINITE_FROM_A0.text(f, Dimension.LENGTH.text(depth)));
        }
        return factor * f * Math.sqrt(Math.PI * depth / 1000);
    }

    /** The mean stress on the net section over the nominal one, if the geometry knows it. */
    OptionalDouble netFactor(double depth, double length) {
        double a = Math.min(depth, largestDepth());
        return front.isPresent() ? front.get().netFactor(a, Math.min(length, lastLength())) : geometry.netFactor(a);
    }

    /** The ending of a crack that has grown to the last depth or the last length. */
    Ending bySize(double depth) {
        if ((front.isPresent() || span > 0) && depth >= largestDepth() * (1 - 1e-9)) {
            return Ending.BREAKTHROUGH;
        }
        return front.isPresent() && depth < lastDepth() * (1 - 1e-9) ? Ending.EDGE : Ending.SIZE;
    }

    /** What a crack of that length goes on as after that ending, unless it has reached its final size. */
    Optional<Stage> next(Ending ending, double length) {
        if (ending == Ending.EDGE) {
            return front.flatMap(CrackFront::spanningCrack)
                    .map(across -> new Stage(across, Optional.empty(), factor, to, 0, lastLength()));
        }
        return front.filter(shape -> ending == Ending.BREAKTHROUGH)
                .flatMap(CrackFront::throughCrack)
                .map(through -> new Stage(through, Optional.empty(), factor, to, largestDepth(), 0))
                .filter(stage -> to > largestDepth() && length < stage.lastDepth());
    }

    /** Whether the crack has broken through, so that its size is what was its length. */
    boolean isThrough() {
        return thickness > 0;
    }

    History.Point point(double cycles, double depth, double length) {
        double a = Math.min(depth, lastDepth());
        double c = front.isPresent() ? Math.min(length, lastLength()) : span;
        return thickness > 0
                ? new History.Point(cycles, thickness, a, 0, depthK(a, c), true)
                : new History.Point(cycles, a, c, depthK(a, c), lengthK(a, c), false);
    }
}
