package org.beachmark.numerics.internal;

/** Powers for inner loops. */
public final class Powers {
    private static final int LARGEST_WHOLE = 15;

    private Powers() {}

    /** x^exponent; by multiplication for a small whole exponent, which is several times faster than Math.pow. */
    public static double of(double x, double exponent) {
        int whole = (int) exponent;
        if (whole != exponent || whole < 0 || whole > LARGEST_WHOLE) {
            return Math.pow(x, exponent);
        }
        double square = x * x;
        double fourth = square * square;
        return ((whole & 1) == 0 ? 1 : x)
                * ((whole & 2) == 0 ? 1 : square)
                * ((whole & 4) == 0 ? 1 : fourth)
                * ((whole & 8) == 0 ? 1 : fourth * fourth);
    }
}
