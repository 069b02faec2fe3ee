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

    @Override
    default boolean isWelded() {
        return true;
    }

    /** Where this one cracks. */
    Site site();

    /** The governing stress over the nominal one in a test of the joint alone: straight, and with no raiser nearby. */
    double ownFactor();

    /** Of the stressed plate, in mm. */
    double thickness();

    /** Whether its crack takes a two-dimensional weld-toe factor, which no estimate is made for. */
    boolean hasPlaneToe();
}
