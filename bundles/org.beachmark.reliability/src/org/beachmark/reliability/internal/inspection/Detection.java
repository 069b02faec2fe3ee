package org.beachmark.reliability.internal.inspection;

import org.beachmark.core.internal.inspection.ServiceCrack;

/**
 * How well an inspection finds and measures a crack.
 *
 * @param sizingError the standard deviation of a measured size, in mm
 * @param lengthPerSize the length on the surface over the size a, where the geometry does not know the length
 * @param tied whether a detail that hides a crack of some size does so at every inspection
 */
public record Detection(PodCurve curve, double sizingError, double lengthPerSize, boolean tied) {
    /** The size or the length that this method meets, in mm; 0 if the crack is out of its reach. */
    public double seen(ServiceCrack crack, double start, double year) {
        double length = curve.onSurface() ? crack.length(start, year) : Double.NaN;
        if (length == 0 || curve.onLength() && length > 0) {
            return length;
        }
        return crack.size(start, year) * (curve.onLength() ? lengthPerSize : 1);
    }
}
