package org.beachmark.fracture.internal.geometries;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.core.results.Sketch;
import org.beachmark.fracture.internal.diagram.CrackedSection;
import org.beachmark.fracture.internal.diagram.Sectioned;
import org.beachmark.fracture.internal.stress.CrackStress;
import org.beachmark.fracture.internal.stress.TwoSided;

/**
 * A through crack in a strip, with F a function of the share α of the width that it has cut.
 *
 * @param fullSize the size a at which α = 1
 * @param validShare the largest α for which the formula is trusted
 * @param twoSided whether it lies evenly about the plane that its bending leaves unstressed
 */
record StripCrack(
        Formula formula,
        CrackStress stress,
        double fullSize,
        double validShare,
        Supplier<Sketch> drawing,
        CrackedSection section,
        boolean twoSided)
        implements GeometryFactor, Sectioned, TwoSided {
    /** F at α under a stress. */
    @FunctionalInterface
    interface Formula {
        double at(double share, CrackStress stress);
    }

    @Override
    public double at(double size) {
        return formula.at(size / fullSize, stress);
    }

    @Override
    public double at(double size, UnitStress part) {
        return formula.at(size / fullSize, stress.part(part));
    }

    @Override
    public OptionalDouble farFactor(double size, double length) {
        return twoSided && stress.bends()
                ? OptionalDouble.of(stress.farFactor(at(size), formula.at(size / fullSize, CrackStress.EVEN)))
                : OptionalDouble.empty();
    }

    @Override
    public double largestSize() {
        return fullSize * Plate.ALMOST;
    }

    @Override
    public List<String> warnings(double from, double to) {
        List<String> even = twoSided ? stress.throughWarnings() : List.of();
        return Stream.concat(even.stream(), beyond(to / fullSize, validShare).stream())
                .toList();
    }

    @Override
    public List<Double> corners() {
        return twoSided ? List.of() : stress.corners();
    }

    /** The warning for a crack that cuts more than a valid share of the width. */
    static List<String> beyond(double share, double validShare) {
        if (share <= validShare) {
            return List.of();
        }
        return List.of(Messages.FINAL_CRACK_CUTS_OF_WIDTH_BEYOND.text(
                Numbers.text(100 * share, 3), Numbers.text(100 * validShare)));
    }

    @Override
    public boolean isRising() {
        return twoSided || stress.profile().isEmpty();
    }

    @Override
    public OptionalDouble netFactor(double size) {
        return stress.net(size / fullSize);
    }

    @Override
    public Optional<Sketch> sketch() {
        return Optional.of(drawing.get());
    }

    @Override
    public Optional<CrackedSection> cut() {
        return Optional.of(section);
    }
}
