package org.beachmark.core.extensions;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.results.Sketch;

/** F(a) in ΔK = F(a) Δσ √(πa). Crack sizes are in mm. */
public interface GeometryFactor {
    /** F at that size: finite, above zero and continuous from {@link #smallestSize} to {@link #largestSize}. */
    double at(double size);

    /** F at that size under one part of the stress alone. Override it if the loading is not even tension. */
    default double at(double size, UnitStress part) {
        return at(size);
    }

    /** Whether the crack lies at a weld, and so in its residual stress. */
    default boolean isAtWeld() {
        return false;
    }

    /** The smallest size for which F is defined. */
    default double smallestSize() {
        return 0;
    }

    /** The largest size for which F is defined. */
    default double largestSize() {
        return Double.POSITIVE_INFINITY;
    }

    /** The sizes at which F has a corner, or a peak or dip too narrow for a scan of 256 sizes to find. */
    default List<Double> corners() {
        return List.of();
    }

    /** Whether F √a is known to rise with a everywhere. That spares the search for its turns. */
    default boolean isRising() {
        return false;
    }

    /** Warnings for a crack that grows between those sizes, such as leaving the formula's valid range. */
    default List<String> warnings(double from, double to) {
        return List.of();
    }

    /**
     * The front of a crack whose depth and length grow separately. Then {@link #at} is F at the depth, for its first
     * shape.
     */
    default Optional<CrackFront> front() {
        return Optional.empty();
    }

    /** The mean stress on the section that a crack of that size leaves, over the nominal stress; empty if unknown. */
    default OptionalDouble netFactor(double size) {
        return OptionalDouble.empty();
    }

    /** A drawing of the crack, which shows what its dimensions mean. */
    default Optional<Sketch> sketch() {
        return Optional.empty();
    }
}
