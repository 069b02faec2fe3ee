package org.beachmark.core.internal.inspection;

/**
 * A crack as inspections meet it. Times are years of the structure's service. {@code start} is the year in which the
 * joint was made or last repaired, which matters where the traffic grows.
 */
public interface ServiceCrack {
    /** The year in which the joint fails; infinite if it never does, and NaN if that is not defined. */
    double end(double start);

    /** The size a in mm. After failure it is the final size. */
    double size(double start, double year);

    /** Its length on the surface in mm; 0 while it is buried, and NaN if the geometry does not know it. */
    default double length(double start, double year) {
        return Double.NaN;
    }

    /** The depth in mm at which it breaks through or ends the life, whichever is less. */
    default double deepest() {
        return Double.POSITIVE_INFINITY;
    }

    /** A joint of which only the life is known. */
    static ServiceCrack lasting(double years) {
        return new ServiceCrack() {
            @Override
            public double end(double start) {
                return start + years;
            }

            @Override
            public double size(double start, double year) {
                return 0;
            }
        };
    }
}
