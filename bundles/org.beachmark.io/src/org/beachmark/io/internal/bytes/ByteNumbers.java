package org.beachmark.io.internal.bytes;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Decimal numbers from bytes, rounded exactly as {@link Double#parseDouble} rounds them. */
public final class ByteNumbers {
    /** A whole number of this many digits is exact as a double. */
    public static final int EXACT_DIGITS = 15;

    private static final int FAULT = -1;
    /** Up to this power, ten's powers are exact as doubles. */
    private static final int EXACT = 22;

    private static final int MAX_DIGITS = 18;
    private static final int WIDEST = 64;
    private static final double[] TENS = IntStream.rangeClosed(0, EXACT)
            .mapToDouble(i -> Double.parseDouble("1e" + i))
            .toArray();
    /** 1, −1, 10, −10 and so on. */
    private static final double[] SIGNED_TENS =
            Arrays.stream(TENS).flatMap(power -> DoubleStream.of(power, -power)).toArray();

    /** 10^(i − WIDEST) is MANTISSAS[i] × 2^EXPONENTS[i], rounded down to 63 bits. Made only for long numbers. */
    private static final class Wide {
        static final long[] MANTISSAS = new long[2 * WIDEST + 1];
        static final int[] EXPONENTS = new int[MANTISSAS.length];

        static {
            int headroom = 512;
            for (int i = 0; i < MANTISSAS.length; i++) {
                BigInteger power = BigInteger.TEN.pow(i).shiftLeft(headroom).divide(BigInteger.TEN.pow(WIDEST));
                MANTISSAS[i] = power.shiftRight(power.bitLength() - 63).longValueExact();
                EXPONENTS[i] = power.bitLength() - 63 - headroom;
            }
        }
    }

    private ByteNumbers() {}

    /**
     * Reads the number, or NaN, at an index into an array; returns the index after it, or −1. A line break must follow.
     */
    public static int parse(byte[] bytes, int start, byte mark, double[] into, int row) {
        int negative = bytes[start] == '-' ? 1 : 0;
        int first = start + negative;
        int at = first;
        long digits = 0;
        for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
            digits = 10 * digits + digit;
        }
        int count = at - first;
        int decimals = 0;
        if (bytes[at] == mark) {
            int point = ++at;
            for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
                digits = 10 * digits + digit;
            }
            decimals = at - point;
            count += decimals;
        }
        if (count == 0 || count > EXACT_DIGITS || (bytes[at] | ' ') == 'e') {
            return unusual(bytes, start, mark, into, row);
        }
        into[row] = quotient(digits, decimals, negative);
        return at;
    }

    /** Both operands are exact, so the quotient is rounded once (Clinger). Negative is 1 or 0. */
    public static double quotient(long digits, int decimals, int negative) {
        return ByteWords.exact(digits) / SIGNED_TENS[2 * decimals + negative];
    }

    /** With a plus sign, many digits or an exponent. */
    private static int unusual(byte[] bytes, int start, byte mark, double[] into, int row) {
        int at = afterSign(bytes, start);
        long digits = 0;
        int count = 0;
        int significant = 0;
        int point = -1;
        for (; isDigit(bytes[at]) || bytes[at] == mark && point < 0; at++) {
            if (isDigit(bytes[at])) {
                significant += significant > 0 || bytes[at] != '0' ? 1 : 0;
                digits = significant > MAX_DIGITS ? digits : 10 * digits + bytes[at] - '0';
                count++;
            } else {
                point = count;
            }
        }
        if (count == 0) {
            return notANumber(bytes, start, into, row);
        }
        int end = endOfExponent(bytes, at);
        int cut = Math.max(0, significant - MAX_DIGITS);
        int exponent = exponent(bytes, at, end) + cut - (point < 0 ? 0 : count - point);
        double value = value(digits, exponent);
        if (cut > 0 && value != value(digits + 1, exponent)) {
            value = Double.NaN;
        }
        return store(value, bytes, start, end, into, row);
    }

    /** Stores a number from its magnitude. NaN says that the fast way could not round it, so its text is parsed. */
    private static int store(double size, byte[] bytes, int start, int end, double[] into, int row) {
        if (Double.isNaN(size)) {
            String text = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
            into[row] = Double.parseDouble(text.replace(',', '.'));
        } else {
            into[row] = bytes[start] == '-' ? -size : size;
        }
        return Double.isFinite(into[row]) ? end : FAULT;
    }

    private static int notANumber(byte[] bytes, int at, double[] into, int row) {
        into[row] = Double.NaN;
        return (bytes[at] | ' ') == 'n' && (bytes[at + 1] | ' ') == 'a' && (bytes[at + 2] | ' ') == 'n'
                ? at + 3
                : FAULT;
    }

    /** An exponent of up to four digits. Whatever else follows is left for the caller to stumble on. */
    private static int endOfExponent(byte[] bytes, int at) {
        if ((bytes[at] | ' ') != 'e') {
            return at;
        }
        int first = afterSign(bytes, at + 1);
        int end = first;
        while (isDigit(bytes[end]) && end < first + 4) {
            end++;
        }
        return end == first ? at : end;
    }

    private static int exponent(byte[] bytes, int letter, int end) {
        if (end == letter) {
            return 0;
        }
        int size = 0;
        for (int i = afterSign(bytes, letter + 1); i < end; i++) {
            size = 10 * size + bytes[i] - '0';
        }
        return bytes[letter + 1] == '-' ? -size : size;
    }

    /** digits × 10^exponent; NaN where 63 bits of the power do not settle the rounding (after Eisel and Lemire). */
    private static double value(long digits, int exponent) {
        if (digits < 1L << 53 && Math.abs(exponent) <= EXACT) {
            return exponent < 0 ? digits / TENS[-exponent] : digits * TENS[exponent];
        }
        if (digits == 0 || Math.abs(exponent) > WIDEST) {
            return Double.NaN;
        }
        int shift = Long.numberOfLeadingZeros(digits) - 1;
        // The true product lies above this by less than 2.
        long product = Math.multiplyHigh(digits << shift, Wide.MANTISSAS[exponent + WIDEST]);
        double rounded = product;
        return rounded == (double) (product + 2)
                ? Math.scalb(rounded, Wide.EXPONENTS[exponent + WIDEST] + Long.SIZE - shift)
                : Double.NaN;
    }

    private static int afterSign(byte[] bytes, int at) {
        return bytes[at] == '-' || bytes[at] == '+' ? at + 1 : at;
    }

    static boolean isDigit(byte c) {
        return c >= '0' && c <= '9';
    }
}
