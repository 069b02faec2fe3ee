package org.beachmark.fracture.internal.diagram;

import java.util.Optional;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.fracture.internal.stress.CrackStress;

/** A geometry that can tell the section around its crack, from which a reference stress follows. */
public interface Sectioned {
    /** Empty if no reference stress is known for it. */
    Optional<CrackedSection> cut();

    /** The stress across that section, over the loading's. */
    CrackStress stress();

    /** The section of any geometry, if it tells one. */
    static Optional<CrackedSection> of(GeometryFactor geometry) {
        return geometry instanceof Sectioned own ? own.cut() : Optional.empty();
    }
}
