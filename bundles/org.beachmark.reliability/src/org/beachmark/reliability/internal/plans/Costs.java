package org.beachmark.reliability.internal.plans;

/**
 * What an inspection, a repair and a failure cost, in any one currency.
 *
 * @param discount the real rate for one year
 */
public record Costs(double inspection, double repair, double failure, double discount) {
    /** The worth today of 1 that is paid after so many years. */
    double present(double years) {
        return Math.pow(1 + discount, -years);
    }
}
