package org.beachmark.loads.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.beachmark.core.Numbers;
import org.beachmark.numerics.internal.ExactSum;

/** Σ n Δσ^m, whatever the order of the cycles, and even where the powers lie beyond the range of a double. */
public final class PowerSum {
    /** The sum of band k is in units of 10^(k × this). Band 0 holds the terms of any real record. */
    private static final int DECADES = 500;

    private static final double LEAST = 1e-250;
    private static final double MOST = 1e250;

    private final double slope;
    private final ExactSum usual = new ExactSum();
    private final NavigableMap<Integer, ExactSum> bands = new TreeMap<>();

    PowerSum(double slope) {
        this.slope = slope;
        bands.put(0, usual);
    }

    /** Adds whole or half cycles. */
    void add(double range, double count) {
        long halves = (long) (2 * count);
        double power = slope == 3 ? range * range * range : Math.pow(range, slope);
        if (power >= LEAST && power <= MOST) {
            usual.add(power, halves);
        } else if (range > 0) {
            double log = slope * Math.log10(range);
            int band = (int) Math.rint(log / DECADES);
            bands.computeIfAbsent(band, key -> new ExactSum()).add(Math.pow(10, log - band * DECADES), halves);
        }
    }

    /** The sum of each band. */
    Map<Integer, BigDecimal> exact() {
        Map<Integer, BigDecimal> sums = new TreeMap<>();
        bands.forEach((band, sum) -> sums.put(band, sum.exact()));
        return sums;
    }

    /** Adds those of other cycles. */
    void add(Map<Integer, BigDecimal> sums) {
        sums.forEach((band, sum) ->
                bands.computeIfAbsent(band, key -> new ExactSum()).add(sum));
    }

    /** The range of which that many cycles give this sum; 0 if there are none. */
    double equivalentRange(double cycles) {
        if (cycles == 0) {
            return 0;
        }
        if (bands.size() == 1) {
            double mean = usual.value() / 2 / cycles;
            return slope == 3 ? Math.cbrt(mean) : Math.pow(mean, 1 / slope);
        }
        BigDecimal total = total();
        int exponent = exponent(total);
        return Math.pow(10, (Math.log10(total.scaleByPowerOfTen(-exponent).doubleValue() / cycles) + exponent) / slope);
    }

    /** The sum, for the working. */
    public String text() {
        BigDecimal total = total();
        if (Math.abs(exponent(total)) < DECADES / 2) {
            return Numbers.text(total.doubleValue());
        }
        BigDecimal rounded = total.round(new MathContext(6));
        return Numbers.text(rounded.scaleByPowerOfTen(-exponent(rounded)).doubleValue()) + "e" + exponent(rounded);
    }

    private BigDecimal total() {
        return bands.entrySet().stream()
                .map(band -> BigDecimal.valueOf(band.getValue().value() / 2).scaleByPowerOfTen(band.getKey() * DECADES))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }
}
