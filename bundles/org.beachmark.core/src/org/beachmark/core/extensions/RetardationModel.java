package org.beachmark.core.extensions;

/**
 * A yield-zone model. A cycle whose plastic zone reaches beyond all earlier ones grows the crack at the law's own rate;
 * any other cycle at {@link #rate}. Stress intensities are in MPa√m.
 */
public interface RetardationModel {
    /** The plastic zone in mm that a peak leaves ahead of the tip. */
    double zone(double maxK);

    /**
     * da/dN in m/cycle of a cycle within an overload's zone. It is asked only for a Kmax above 0.
     *
     * @param ahead how far that zone still reaches beyond the tip, in mm; more than this cycle's own zone
     */
    double rate(GrowthCurve law, double deltaK, double maxK, double ahead);

    /** The stress in MPa beyond which a section yields as a whole, so that the model does not hold. */
    default double yieldStrength() {
        return Double.POSITIVE_INFINITY;
    }
}
