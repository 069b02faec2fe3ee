package org.beachmark.fracture.internal.diagram;

import java.util.OptionalDouble;

/**
 * The plate that a flaw lies in, and its reference stress after BS 7910, from secondary sources. Sizes are in mm.
 *
 * @param thickness empty for a through crack whose geometry does not ask for it
 * @param hole the diameter of a central hole; 0 if there is none
 * @param cracks how many lengths c are cut from the width
 */
public record CrackedSection(Shape shape, OptionalDouble thickness, double width, double hole, int cracks) {
    /** Which reference stress holds. */
    public enum Shape {
        /** Through the thickness in the middle of the width, perhaps from a hole. Bending is out of the plane. */
        THROUGH,
        /** From the edge of a plate that is free to turn. Bending is in the plane. */
        EDGE,
        /** Half an ellipse. */
        SURFACE,
        /** An ellipse at mid-thickness. */
        EMBEDDED
    }

    /** A through crack of length 2c. */
    public static CrackedSection centre(double width) {
        return atHole(width, 0, 2);
    }

    /** One or two through cracks of length c at a central hole. */
    public static CrackedSection atHole(double width, double hole, int cracks) {
        return new CrackedSection(Shape.THROUGH, OptionalDouble.empty(), width, hole, cracks);
    }

    /** A through crack of length c from an edge. */
    public static CrackedSection edge(double width) {
        return new CrackedSection(Shape.EDGE, OptionalDouble.empty(), width, 0, 1);
    }

    /** A flaw of depth a and length 2c in a face. */
    public static CrackedSection surface(double thickness, double width) {
        return new CrackedSection(Shape.SURFACE, OptionalDouble.of(thickness), width, 0, 2);
    }

    /** A flaw of 2a by 2c at mid-thickness. */
    public static CrackedSection embedded(double thickness, double width) {
        return new CrackedSection(Shape.EMBEDDED, OptionalDouble.of(thickness), width, 0, 2);
    }

    /** This section in a plate of known thickness. */
    public CrackedSection withThickness(double plate) {
        return new CrackedSection(shape, OptionalDouble.of(plate), width, hole, cracks);
    }

    /** Whether bending of one sign shuts the flaw. */
    boolean isOneSided() {
        return shape == Shape.SURFACE || shape == Shape.EDGE;
    }

    /** α, the share of the section that counts as lost. A crack with one size has a = c. */
    public double lost(double depth, double length) {
        if (shape == Shape.THROUGH || shape == Shape.EDGE) {
            return (hole + cracks * length) / width;
        }
        double plate = thickness.orElseThrow();
        double height = shape == Shape.EMBEDDED ? 2 * depth : depth;
        // Yielding spreads over 2(c + B), or over the whole width if that is less.
        return height / plate * 2 * length / Math.min(width, 2 * (length + plate));
    }

    /**
     * σref under primary membrane and bending stress. Their signs earn no credit.
     *
     * @param pinned whether the ends of a plate with a surface flaw are free to turn
     */
    public double reference(double depth, double length, double membrane, double bending, boolean pinned) {
        double alpha = lost(depth, length);
        double pm = Math.abs(membrane);
        double pb = Math.abs(bending);
        double left = (1 - alpha) * (1 - alpha);
        return switch (shape) {
            case THROUGH -> collapse(pm, pb, 1) / (1 - alpha);
            case EDGE -> collapse(pm, pb + 3 * pm * alpha, left);
            case SURFACE -> collapse(pm, pinned ? pb + 3 * pm * alpha : pb, left);
            // The ligament p = B/2 − a.
            case EMBEDDED ->
                collapse(pm, pb + 3 * pm * alpha, left + 4 * (0.5 - depth / thickness.orElseThrow()) * alpha);
        };
    }

    /** S(u, D) = [u + √(u² + 9 Pm² D)]/(3D). */
    public static double collapse(double membrane, double u, double d) {
        return (u + Math.sqrt(u * u + 9 * membrane * membrane * d)) / (3 * d);
    }
}
