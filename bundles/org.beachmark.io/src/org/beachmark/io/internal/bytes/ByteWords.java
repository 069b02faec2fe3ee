package org.beachmark.io.internal.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight bytes of text in a long, the first of them lowest, so that one operation tests them all. A test answers with
 * marks: the top bit of each byte that passes.
 */
final class ByteWords {
    /** Times a byte, this repeats it eight times. */
    static final long EACH = 0x0101010101010101L;

    static final long MARKS = 0x80 * EACH;
    /** An exclusive or with this turns each digit into its value. */
    static final long ZEROS = '0' * EACH;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private ByteWords() {}

    static long at(byte[] bytes, int index) {
        return (long) WORDS.get(bytes, index);
    }

    /** Marks the bytes that are the same in both words. */
    static long equal(long word, long other) {
        long difference = word ^ other;
        return ~((difference & ~MARKS) + ~MARKS | difference | ~MARKS);
    }

    /** Marks the bytes of 10 and over. Only the first mark is to be trusted. */
    static long beyondNine(long values) {
        return (values + (0x80 - 10) * EACH | values) & MARKS;
    }

    /** The bytes before the first mark; 8 if there is none. */
    static int before(long marks) {
        return Long.numberOfTrailingZeros(marks) >>> 3;
    }

    /** A mask of the bytes before the first mark. */
    static long maskBefore(long marks) {
        return ((marks & -marks) >>> 7) - 1;
    }

    /** The number that eight values from 0 to 9 spell. Each step joins neighbours: digits, pairs, then fours. */
    static long number(long values) {
        long pairs = values * (1 + (10 << 8)) >>> 8 & 0x00ff00ff00ff00ffL;
        long fours = pairs * (1 + (100 << 16)) >>> 16 & 0x0000ffff0000ffffL;
        return fours * (1 + (10_000L << 32)) >>> 32;
    }

    /** A whole number from 0 to below 2^52 as a double. A cast would make each wait for the one before. */
    static double exact(long number) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(0x1p52) | number) - 0x1p52;
    }
}
