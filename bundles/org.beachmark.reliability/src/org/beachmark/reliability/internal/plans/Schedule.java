package org.beachmark.reliability.internal.plans;

/**
 * How the dates of inspection are chosen.
 *
 * @param setting the interval in years or the limit on the annual probability; NaN if the best one is wanted
 * @param dates rising, if they are given
 * @param step the years between the dates or the intervals that are tried
 */
public record Schedule(Family family, double setting, double[] dates, double step) {
    /** The kinds of plan. */
    public enum Family {
        DATES,
        INTERVAL,
        ANNUAL_LIMIT
    }

    public static Schedule on(double... dates) {
        return new Schedule(Family.DATES, 0, dates, 1);
    }

    public boolean isSearch() {
        return Double.isNaN(setting);
    }
}
