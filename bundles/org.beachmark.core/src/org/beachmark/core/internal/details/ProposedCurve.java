package org.beachmark.core.internal.details;

import org.beachmark.core.extensions.CurveCatalogue;

/**
 * The design curve that stands for the joint type's proposal. The runtime puts the proposed curve in its place, and
 * hands that this one's values; so it is itself asked for a curve only where nothing is proposed.
 */
public interface ProposedCurve extends CurveCatalogue {
    /** The id of the contribution. */
    String ID = "proposed";

    /** The parameter that holds the partial factor, which is the user's to choose whatever is proposed. */
    String FACTOR = "gamma-Mf";

    /** The parameter of a curve that holds the thickness for its size effect. */
    String THICKNESS = "plate-thickness";

    /** The parameter of a joint type that holds the thickness of its plate. */
    String JOINT_THICKNESS = "thickness";
}
