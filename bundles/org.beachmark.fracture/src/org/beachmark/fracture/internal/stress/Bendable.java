package org.beachmark.fracture.internal.stress;

import java.util.Optional;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.internal.WeldedDetail;

/** A crack whose loading can be given another share of bending. */
public interface Bendable {
    /** The same crack with the share {@code other}, if its own is {@code own}. */
    Optional<GeometryFactor> rebent(double own, double other);

    /**
     * The crack as a test of the joint has it: without the bending that misalignment adds. A geometry that the joint
     * did not give that bending stays as it is.
     */
    static GeometryFactor straight(GeometryFactor geometry, Optional<JointStress> joint) {
        if (!(geometry instanceof Bendable crack
                && joint.isPresent()
                && joint.get() instanceof WeldedDetail weld
                && weld.misalignment().bending() > 0)) {
            return geometry;
        }
        // Misalignment adds (1 − Ω) σb/σm to a loading of 1 whose own share of bending is Ω.
        double added = weld.misalignment().factor() - 1;
        double share = Math.max(0, 1 - added / weld.misalignment().bending());
        return crack.rebent((share + added) / (1 + added), share).orElse(geometry);
    }
}
