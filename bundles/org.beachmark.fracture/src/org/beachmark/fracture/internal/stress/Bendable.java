package org.beachmark.fracture.internal.stress;

import java.util.OptionalDouble;
import org.beachmark.core.extensions.GeometryFactor;

/** A crack whose loading may be given another share of the plate's bending. */
public interface Bendable {
    /** Its own share, σb/(σm + σb); empty if this crack can take no other. */
    OptionalDouble bendingShare();

    /** The same crack with another share. */
    GeometryFactor withBendingShare(double share);
}
