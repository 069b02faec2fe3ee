package org.beachmark.fracture.internal.stress;

import java.util.Optional;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;

/** A geometry whose F under a residual stress is reasoned from other cracks, and comes from no published solution. */
public interface EstimatedResidual {
    /** The warning for such a geometry, or for a crack that breaks through into one. */
    static Optional<String> warning(GeometryFactor geometry) {
        return geometry.front().flatMap(CrackFront::throughCrack).orElse(geometry) instanceof EstimatedResidual
                ? Optional.of(Messages.RESIDUAL_FACTOR_IS_AN_ESTIMATE.text())
                : Optional.empty();
    }
}
