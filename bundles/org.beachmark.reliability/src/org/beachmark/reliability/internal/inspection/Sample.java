package org.beachmark.reliability.internal.inspection;

import org.beachmark.core.internal.inspection.ServiceCrack;

/**
 * One possible joint.
 *
 * @param u its standard normal numbers
 * @param start the year in which it was made or last repaired
 * @param life the year in which it fails; minus infinity if that is not defined
 * @param run the independent run that drew it
 */
public record Sample(double[] u, ServiceCrack crack, double start, double life, Hiding hiding, int run) {
    static Sample of(double[] u, ServiceCrack crack, double start, Hiding hiding, int run) {
        double end = crack.end(start);
        return new Sample(u, crack, start, Double.isNaN(end) ? Double.NEGATIVE_INFINITY : end, hiding, run);
    }

    Sample with(Hiding known) {
        return known.equals(hiding) ? this : new Sample(u, crack, start, life, known, run);
    }
}
