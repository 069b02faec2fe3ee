package org.beachmark.reliability.internal.inspection;

/**
 * What is known of a detail's luck with inspections. It has a number q from 0 to 1, and a crack is missed if q is below
 * 1 − PoD. Misses are independent if q is drawn anew each time, and tied if the detail keeps it (JCSS).
 */
public record Hiding(double low, double high) {
    static final Hiding ANY = new Hiding(0, 1);

    /** The probability of a miss, where any detail's is {@code miss}. */
    public double miss(double miss) {
        return high > low ? (within(miss) - low) / (high - low) : 1;
    }

    public Hiding after(double miss, boolean found) {
        return found ? new Hiding(within(miss), high) : new Hiding(low, within(miss));
    }

    private double within(double q) {
        return Math.max(low, Math.min(high, q));
    }
}
