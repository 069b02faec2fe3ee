package org.beachmark.traffic.internal.service;

/**
 * Traffic that grows in number by a share g each year, from today's, until it is so many times today's.
 *
 * @param limit infinite if there is none
 */
public record Growth(double rate, double limit) {
    /** Traffic that stays as it is. */
    public static final Growth NONE = new Growth(0, Double.POSITIVE_INFINITY);

    /** The years of today's traffic in the next t years: Σ (1 + g)^k from 1 to t = (1 + g) [(1 + g)^t − 1]/g. */
    public double steadyYears(double years) {
        if (rate == 0) {
            return years;
        }
        double growing = Math.min(years, yearsToLimit());
        double sum = (1 + rate) * Math.expm1(growing * Math.log1p(rate)) / rate;
        return years > growing ? sum + limit * (years - growing) : sum;
    }

    /** The inverse: t = ln[1 + R g/(1 + g)]/ln(1 + g), and steady at the limit. */
    public double years(double steadyYears) {
        if (rate == 0) {
            return steadyYears;
        }
        double growing = Math.log1p(steadyYears * rate / (1 + rate)) / Math.log1p(rate);
        return growing <= yearsToLimit()
                ? growing
                : yearsToLimit() + (steadyYears - steadyYears(yearsToLimit())) / limit;
    }

    /** The traffic of so many years ago, over today's. */
    public double before(double years) {
        return Math.pow(1 + rate, -years);
    }

    private double yearsToLimit() {
        return Math.log(limit) / Math.log1p(rate);
    }
}
