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
    /** The probability that a crack is found and repaired. {@code q} is the detail's own if misses are tied. */
    double repairs(ServiceCrack crack, double start, double year, double q) {
        double size = detection.seen(crack, start, year);
        double miss = detection.curve().miss(size);
        if (detection.tied()) {
            miss = q < miss ? 1 : 0;
        }
        return repairSize > 0 ? (1 - miss) * Gaussian.cdf((size - repairSize) / detection.sizingError()) : 1 - miss;
    }
}
