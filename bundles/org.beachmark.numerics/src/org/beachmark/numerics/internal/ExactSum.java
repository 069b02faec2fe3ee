package org.beachmark.numerics.internal;

import java.math.BigDecimal;

/** A sum without rounding, so that it does not depend on the order of its terms. */
public final class ExactSum {
    private static final int LOW_BITS = 26;
    /** The 27-bit halves of this many mantissas fit into a long. */
    private static final long CAPACITY = 1L << 35;
    /** For each binary exponent, the sums of the upper and the lower halves of the mantissas. */
    private final long[] halves = new long[2 * 2048];

    private BigDecimal carried = BigDecimal.ZERO;
    private long terms;

    /** Adds a finite value that is not negative, up to 2^34 times. */
    public void add(double value, long times) {
        long bits = Double.doubleToRawLongBits(value);
        int exponent = (int) (bits >>> 52);
        long mantissa = bits & (1L << 52) - 1 | (exponent == 0 ? 0 : 1L << 52);
        halves[2 * exponent] += (mantissa >>> LOW_BITS) * times;
        halves[2 * exponent + 1] += (mantissa & (1L << LOW_BITS) - 1) * times;
        terms += times;
        if (terms > CAPACITY) {
            carry();
        }
    }

    /** Adds another sum. */
    public void add(BigDecimal sum) {
        carried = carried.add(sum);
    }

    /** The sum itself. */
    public BigDecimal exact() {
        carry();
        return carried;
    }

    /** The sum, rounded once. */
    public double value() {
        carry();
        return carried.doubleValue();
    }

    private void carry() {
        for (int i = 0; i < halves.length; i++) {
            if (halves[i] != 0) {
                BigDecimal unit =
                        new BigDecimal(Math.scalb(1.0, Math.max(1, i / 2) - 1075 + (i % 2 == 0 ? LOW_BITS : 0)));
                carried = carried.add(unit.multiply(BigDecimal.valueOf(halves[i])));
                halves[i] = 0;
            }
        }
        terms = 0;
    }
}
