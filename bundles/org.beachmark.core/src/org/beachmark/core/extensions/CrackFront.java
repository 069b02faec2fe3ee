package org.beachmark.core.extensions;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A crack that has not yet broken through, whose depth a and (half) length c grow separately. Sizes are in mm. Both
 * factors are F in ΔK = F Δσ √(πa), with the depth under the root; 0 or less means that the tip stays shut.
 */
public interface CrackFront {
    /** The ratio a/c of the initial crack. */
    double initialAspect();

    /** F at the end of the a-axis. */
    double depthFactor(double depth, double length);

    /** F at the end of the c-axis. */
    double lengthFactor(double depth, double length);

    /** F at the end of the a-axis under one part of the stress alone. Override it if the loading is not even. */
    default double depthFactor(double depth, double length, UnitStress part) {
        return depthFactor(depth, length);
    }

    /** The same at the end of the c-axis. */
    default double lengthFactor(double depth, double length, UnitStress part) {
        return lengthFactor(depth, length);
    }

    /** The depth at which the crack breaks through. */
    double largestDepth();

    /** The largest c for which the factors are defined. */
    double largestLength();

    /** The crack after breakthrough, whose size is c; empty if growth ends there. */
    default Optional<GeometryFactor> throughCrack() {
        return Optional.empty();
    }

    /** The crack once it has reached its largest length, whose size is the depth; empty if growth ends there. */
    default Optional<GeometryFactor> spanningCrack() {
        return Optional.empty();
    }

    /** The mean stress on the section that the crack leaves, over the nominal stress; empty if unknown. */
    default OptionalDouble netFactor(double depth, double length) {
        return OptionalDouble.empty();
    }

    /**
     * Warnings for a crack of that size, such as leaving the formula's valid range. They should hold no sizes, so that
     * each is told once.
     */
    default List<String> warnings(double depth, double length) {
        return List.of();
    }
}
