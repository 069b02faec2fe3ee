package org.beachmark.io.internal.streams;

import java.math.BigDecimal;
import java.math.MathContext;

/** A binary number as the decimal that was stored in it. Widened to a double, the float 0.1 is 0.10000000149. */
public final class Floats {
    /** The significant bits of a float, and of one of half its size. */
    public static final int SINGLE = 24;

    public static final int HALF = 11;

    private static final int HALF_LEAST_EXPONENT = -14;
    private static final int HALF_DIGITS = 5;

    /** A double that has more digits than these, and yet fits a float, has been one. */
    private static final int TYPED_DIGITS = 10;

    private Floats() {}

    /** A short decimal that gives the number when it is rounded to so many bits. For any other size, itself. */
    public static double decimal(double number, int bits) {
        if (bits == SINGLE) {
            return Double.parseDouble(Float.toString((float) number));
        }
        for (int digits = 1; bits == HALF && digits <= HALF_DIGITS; digits++) {
            double decimal =
                    new BigDecimal(number).round(new MathContext(digits)).doubleValue();
            int last = Math.max(HALF_LEAST_EXPONENT, Math.getExponent(decimal)) - HALF + 1;
            if (Math.scalb(Math.rint(Math.scalb(decimal, -last)), last) == number) {
                return decimal;
            }
        }
        return number;
    }

    /** The same for a finite number whose size is not known. Whole numbers and short ones stay as they are. */
    public static double decimal(double number) {
        boolean widened = (float) number == number
                && number != Math.rint(number)
                && new BigDecimal(number).precision() > TYPED_DIGITS;
        return widened ? decimal(number, SINGLE) : number;
    }
}
