package org.beachmark.fracture.internal.geometries;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.core.results.Sketch;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.diagram.CrackedSection;
import org.beachmark.fracture.internal.diagram.Sectioned;
import org.beachmark.fracture.internal.stress.Bendable;
import org.beachmark.fracture.internal.stress.CrackStress;
import org.beachmark.fracture.internal.stress.Mouth;
import org.beachmark.fracture.internal.stress.TwoSided;

/**
 * A crack with an elliptical front in a plate.
 *
 * @param through the crack after breakthrough
 * @param spanning the crack once it spans the width, if it goes on
 * @param under the same crack under another stress, if a joint type may ask for that
 */
record EllipticalCrack(
        Formula formula,
        CrackStress stress,
        double initialAspect,
        Section section,
        GeometryFactor through,
        Optional<GeometryFactor> spanning,
        boolean isAtWeld,
        Mouth mouth,
        Supplier<Sketch> drawing,
        Optional<Function<CrackStress, GeometryFactor>> under)
        implements GeometryFactor, CrackFront, Sectioned, TwoSided, Bendable, Mouth.Shown {

    /** F at the end of the a-axis (deep) or of the c-axis. */
    @FunctionalInterface
    interface Formula {
        double at(double depth, double length, boolean deep, CrackStress stress);
    }

    /**
     * The room that the crack has, and where its formula holds.
     *
     * @param depth the depth at breakthrough
     * @param length the c at which the section is cut from edge to edge
     * @param validLength the c up to which the formula holds
     * @param leastAspect the a/c from which it holds
     * @param limits the warnings of any other factor, by depth and length
     */
    record Section(
            double depth,
            double length,
            double validLength,
            double leastAspect,
            BiFunction<Double, Double, List<String>> limits) {
        Section(double depth, double length, double validLength, double leastAspect) {
            this(depth, length, validLength, leastAspect, (a, c) -> List.of());
        }
    }

    @Override
    public OptionalDouble bendingShare() {
        return under.isPresent() && stress.membrane() >= 0
                ? OptionalDouble.of(1 - stress.membrane())
                : OptionalDouble.empty();
    }

    @Override
    public GeometryFactor bentBy(double added) {
        return under.orElseThrow().apply(stress.bentBy(added));
    }

    @Override
    public double at(double size) {
        return depthFactor(size, size / initialAspect);
    }

    @Override
    public double at(double size, UnitStress part) {
        return depthFactor(size, size / initialAspect, part);
    }

    @Override
    public double largestSize() {
        return Math.min(largestDepth(), largestLength() * initialAspect);
    }

    @Override
    public List<Double> corners() {
        return stress.corners();
    }

    @Override
    public Optional<CrackFront> front() {
        return Optional.of(this);
    }

    @Override
    public Optional<Sketch> sketch() {
        return Optional.of(drawing.get());
    }

    @Override
    public double depthFactor(double depth, double length) {
        return formula.at(depth, length, true, stress);
    }

    @Override
    public double lengthFactor(double depth, double length) {
        return formula.at(depth, length, false, stress);
    }

    @Override
    public double depthFactor(double depth, double length, UnitStress part) {
        return formula.at(depth, length, true, stress.part(part));
    }

    @Override
    public double lengthFactor(double depth, double length, UnitStress part) {
        return formula.at(depth, length, false, stress.part(part));
    }

    @Override
    public OptionalDouble farFactor(double depth, double length) {
        return stress.bends() && isEmbedded()
                ? OptionalDouble.of(
                        stress.farFactor(depthFactor(depth, length), formula.at(depth, length, true, CrackStress.EVEN)))
                : OptionalDouble.empty();
    }

    @Override
    public double largestDepth() {
        return section.depth();
    }

    @Override
    public double largestLength() {
        return section.length() * Plate.ALMOST;
    }

    @Override
    public Optional<GeometryFactor> throughCrack() {
        return Optional.of(through);
    }

    @Override
    public Optional<GeometryFactor> spanningCrack() {
        return spanning;
    }

    /** One that would span the width as a tunnel is embedded. */
    private boolean isEmbedded() {
        return spanning.flatMap(Sectioned::of)
                .filter(across -> across.shape() == CrackedSection.Shape.THROUGH)
                .isPresent();
    }

    /** A corner crack counts as the through crack of its length. */
    @Override
    public Optional<CrackedSection> cut() {
        return Sectioned.of(through).map(after -> {
            if (after.shape() == CrackedSection.Shape.EDGE || after.hole() > 0) {
                return after.withThickness(section.depth());
            }
            return isEmbedded()
                    ? CrackedSection.embedded(2 * section.depth(), after.width())
                    : CrackedSection.surface(section.depth(), after.width());
        });
    }

    /** The ellipse takes π/4 of the area of a through crack of length c a/t. */
    @Override
    public OptionalDouble netFactor(double depth, double length) {
        return through.netFactor(Math.PI / 4 * length * depth / section.depth());
    }

    @Override
    public List<String> warnings(double depth, double length) {
        List<String> warnings = new ArrayList<>(section.limits().apply(depth, length));
        double aspect = depth / length;
        if (aspect > 2 * (1 + 1e-9) || aspect < section.leastAspect() * (1 - 1e-9)) {
            warnings.add(Messages.CRACK_C_LEAVES_RANGE.fill(section.leastAspect()));
        }
        if (length > section.validLength()) {
            warnings.add(Messages.BEFORE_IT_BREAKS_THROUGH_CRACK.text(
                    Dimension.LENGTH.text(Math.max(0, section.validLength()))));
        }
        return warnings;
    }
}
