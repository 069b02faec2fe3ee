package org.beachmark.io.internal.text;

import java.util.Arrays;
import java.util.BitSet;
import org.beachmark.io.internal.bytes.ColumnParser;

/** Some whole lines of a text, as bytes, and the numbers that were parsed out of them in bulk. */
final class Chunk {
    static final int BYTES = 1 << 18;
    /** The bytes kept free at the end: for a last line break, and for words that are read beyond it. */
    static final int SPARE = ColumnParser.MARGIN;

    private static final int MAX_NUMBERS = 1 << 18;

    byte[] bytes = new byte[BYTES + SPARE];
    /** The bytes in use, of which the last ends a line. */
    int length;
    /** Whether the text ends here, and had no line break of its own to end with. */
    boolean unended;

    /** Where the next line starts. */
    int position;
    /** Of the lines that were parsed: how many, which comes next, and where each starts. One more start ends them. */
    int rows;

    int row;
    int[] starts = new int[1];
    double[][] numbers = new double[0][];
    /** The lines that are no plain rows of numbers, and must be read as text. */
    final BitSet odd = new BitSet();

    /** Makes room for so many rows, unless they would have too many numbers. */
    boolean hasRoomFor(int count) {
        while (numbers[0].length < count) {
            int room = Math.max(16, 2 * numbers[0].length);
            if ((long) room * numbers.length > MAX_NUMBERS) {
                return false;
            }
            starts = Arrays.copyOf(starts, room + 1);
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = Arrays.copyOf(numbers[i], room);
            }
        }
        return true;
    }

    /** Where the line after the one at an index starts. */
    int nextLine(int from) {
        int end = endOfLine(from);
        return bytes[end] == '\r' && end + 1 < length && bytes[end + 1] == '\n' ? end + 2 : end + 1;
    }

    int endOfLine(int from) {
        int end = from;
        while (bytes[end] != '\n' && bytes[end] != '\r') {
            end++;
        }
        return end;
    }
}
