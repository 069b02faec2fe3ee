package org.beachmark.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Numbers as text, the same in every locale, and the grids that charts are drawn on. */
public final class Numbers {
    private Numbers() {}

    /** A computed number: six significant digits, or all digits of a whole or half count below 1e7. */
    public static String text(double value) {
        return isCount(value) ? plain(BigDecimal.valueOf(value)) : text(value, 6);
    }

    /** A value or a cell of a result: four significant digits, or all digits of such a count. */
    public static String shown(double value) {
        return isCount(value) ? plain(BigDecimal.valueOf(value)) : text(value, 4);
    }

    private static boolean isCount(double value) {
        return Math.abs(value) < 1e7 && 2 * value == Math.rint(2 * value);
    }

    /** A number rounded to that many significant digits; with an exponent below 1e-4 and from 1e6. */
    public static String text(double value, int digits) {
        if (!Double.isFinite(value)) {
            return value > 0 ? Messages.UNLIMITED.text() : Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (value == 0 || exponent >= -4 && exponent < 6) {
            return plain(rounded);
        }
        return plain(rounded.movePointLeft(exponent)) + "e" + exponent;
    }

    /** An input echoed back: every digit that a user would type, without the noise of a conversion. */
    public static String exact(double value) {
        return text(value, 12);
    }

    /** A line of the working: each %s of a pattern replaced by a computed number. */
    public static String fill(String pattern, double... numbers) {
        return String.format(
                pattern, Arrays.stream(numbers).mapToObj(Numbers::text).toArray());
    }

    /** The smallest of 1, 2 and 5 times a power of ten that is not below a positive value. */
    public static double roundStep(double value) {
        int exponent = (int) Math.floor(Math.log10(value));
        for (int digit : new int[] {1, 2, 5}) {
            double step = Double.parseDouble(digit + "e" + exponent);
            if (step >= value) {
                return step;
            }
        }
        return Double.parseDouble("1e" + (exponent + 1));
    }

    /** At least two points in equal steps, with both ends exact. */
    public static double[] linearGrid(double from, double to, int points) {
        double[] grid = new double[points];
        Arrays.setAll(grid, i -> i == points - 1 ? to : from + (to - from) * i / (points - 1));
        return grid;
    }

    /** At least two points in equal ratios, with both ends exact. */
    public static double[] logGrid(double from, double to, int points) {
        double[] grid = new double[points];
        Arrays.setAll(grid, i -> i == points - 1 ? to : from * Math.pow(to / from, (double) i / (points - 1)));
        return grid;
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
