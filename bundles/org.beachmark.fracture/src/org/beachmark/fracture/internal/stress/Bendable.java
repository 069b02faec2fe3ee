package org.beachmark.fracture.internal.stress;

import java.util.OptionalDouble;
import org.beachmark.core.extensions.GeometryFactor;

/** A crack to whose loading the plate's bending may be added. */
public interface Bendable {
    /** The share of its loading that is not membrane stress; empty if this crack can take no more bending. */
    OptionalDouble bendingShare();

    /** The same crack with a bending stress added, given over the loading, which then includes it. */
    GeometryFactor bentBy(double added);
}
