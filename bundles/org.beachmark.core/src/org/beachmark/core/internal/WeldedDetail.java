package org.beachmark.core.internal;

import org.beachmark.core.extensions.JointStress;

/** A welded joint whose life can be estimated from its drawing alone. */
public interface WeldedDetail extends JointStress {
    /** Where it cracks. */
    enum Site {
        /** The toe of a butt weld's cap. */
        BUTT,
        /** The toe at a transverse attachment. */
        TRANSVERSE,
        /** The end of a gusset. */
        GUSSET,
        /** The end of a cover plate. */
        COVER_PLATE,
        /** The root of a cruciform joint. */
        ROOT
    }

    /**
     * What misalignment does at a toe.
     *
     * @param bending the bending stress that it adds, over the membrane stress
     * @param factor its part in the governing stress, at the loading's share of bending
     */
    record Misaligned(double bending, double factor) {
        /** No bending is added. */
        public static final Misaligned NONE = new Misaligned(0, 1);

        /** Under a loading whose own share of bending is Ω: the factor is 1 + (1 − Ω) σb/σm. */
        public static Misaligned of(double bending, double share) {
            return new Misaligned(bending, 1 + (1 - share) * bending);
        }
    }

    @Override
    default boolean isWelded() {
        return true;
    }

    /** Where this one cracks. */
    Site site();

    /** The governing stress over the nominal one in a test of the joint alone: straight, and with no raiser nearby. */
    double ownFactor();

    /** Of this one. At a root, misalignment is a plain factor on the stress, and is not told here. */
    Misaligned misalignment();

    /** The same joint under a loading of which that share is bending. Misalignment acts on the rest. */
    WeldedDetail withBendingShare(double share);

    /** Of the stressed plate, in mm. */
    double thickness();

    /** Whether its crack takes a two-dimensional weld-toe factor, which no estimate is made for. */
    boolean hasPlaneToe();
}
