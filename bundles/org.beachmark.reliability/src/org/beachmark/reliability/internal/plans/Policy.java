package org.beachmark.reliability.internal.plans;

import org.beachmark.core.internal.inspection.ServiceCrack;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.reliability.internal.inspection.Detection;

/**
 * What is done at a planned inspection.
 *
 * @param repairSize a crack that is measured as smaller is left, in mm; 0 if every one that is found is repaired
 * @param perfect whether a repaired joint never fails
 */
public record Policy(Detection detection, double repairSize, boolean perfect) {
    /** The probability that a crack which is found with that size is measured as large enough to repair. */
    double repairsIfFound(double size) {
        return repairSize > 0 ? Gaussian.cdf((size - repairSize) / detection.sizingError()) : 1;
    }

    /** The probability that a crack is found and repaired. {@code q} is the detail's own if misses are tied. */
    double repairs(ServiceCrack crack, double start, double year, double q) {
        double size = detection.seen(crack, start, year);
        double miss = detection.curve().miss(size);
        if (detection.tied()) {
            return q < miss ? 0 : repairsIfFound(size);
        }
        return (1 - miss) * repairsIfFound(size);
    }
}
