package org.beachmark.io.internal.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.DataTable;

/**
 * Parses plain rows from bytes, without making strings. A line that is anything else is only marked, and is then read
 * as text: so this class decides no doubtful case, and words no message.
 */
final class RowParser {
    private static final int ODD = -1;
    private static final int MAX_NUMBERS = 1 << 18;
    /** For each column, its place among those wanted, or −1. */
    private final int[] slots;

    private final int wanted;
    private final int stampSlot;
    private final long origin;
    private final boolean spaced;
    /** Whether every column is wanted as a number, and nothing but its separator is likely to follow. */
    private final boolean simple;

    private final byte separator;
    private final byte mark;
    private final double noValue;
    private final boolean screened;

    /** The wanted columns must differ. */
    RowParser(Layout layout, double noValue, DataTable.Wanted request) {
        slots = IntStream.range(0, layout.columns().size())
                .map(request.columns()::indexOf)
                .toArray();
        wanted = request.columns().size();
        stampSlot = request.stampOrigin().isPresent() ? wanted - 1 : -1;
        origin = request.stampOrigin().orElse(0);
        spaced = layout.delimiter() == Delimiter.SPACES;
        separator = (byte) layout.delimiter().separator();
        mark = (byte) layout.notation().mark();
        this.noValue = noValue;
        screened = !Double.isNaN(noValue);
        simple = wanted == slots.length && stampSlot < 0 && !spaced && !screened && mark != separator;
    }

    static boolean isBreak(byte c) {
        return c == '\n' || c == '\r';
    }

    /** Parses a chunk from its position on. Several threads may do so at once, each with its own chunk. */
    void parse(Chunk chunk) {
        chunk.odd.clear();
        if (chunk.numbers.length != wanted) {
            chunk.numbers = new double[wanted][0];
        }
        ByteStamps stamps = new ByteStamps(origin);
        int row = 0;
        int at = chunk.position;
        while (at < chunk.length && (row < chunk.numbers[0].length || grow(chunk))) {
            chunk.starts[row] = at;
            int reached = simple ? simpleRows(chunk, row) : row;
            if (reached > row) {
                row = reached;
                at = chunk.starts[row];
                continue;
            }
            int end = line(chunk.bytes, at, chunk.numbers, row, stamps);
            if (end == ODD) {
                chunk.odd.set(row);
            }
            at = end != ODD && chunk.bytes[end] == '\n' ? end + 1 : chunk.nextLine(Math.max(at, end));
            row++;
        }
        // Such a line may be cut short.
        if (chunk.unended && at == chunk.length && row > 0) {
            chunk.odd.set(row - 1);
        }
        chunk.starts[row] = at;
        chunk.rows = row;
        chunk.row = 0;
    }

    private boolean grow(Chunk chunk) {
        int rows = Math.max(16, 2 * chunk.numbers[0].length);
        if ((long) rows * wanted > MAX_NUMBERS) {
            return false;
        }
        chunk.starts = Arrays.copyOf(chunk.starts, rows + 1);
        Arrays.setAll(chunk.numbers, i -> Arrays.copyOf(chunk.numbers[i], rows));
        return true;
    }

    /**
     * The commonest rows, of short numbers alone, in one loop, which is a quarter faster. Returns the first other row.
     */
    private int simpleRows(Chunk chunk, int from) {
        byte[] bytes = chunk.bytes;
        int[] starts = chunk.starts;
        int most = chunk.numbers[0].length;
        int last = slots.length - 1;
        int at = starts[from];
        int row = from;
        for (int column = 0; row < most && at < chunk.length; at++) {
            int negative = bytes[at] == '-' ? 1 : 0;
            at += negative;
            int first = at;
            long digits = 0;
            for (int digit = bytes[at] - '0'; (char) digit <= 9; digit = bytes[++at] - '0') {
                digits = 10 * digits + digit;
            }
            int point = at;
            if (bytes[at] == mark) {
                point = ++at;
                for (int digit = bytes[at] - '0'; (char) digit <= 9; digit = bytes[++at] - '0') {
                    digits = 10 * digits + digit;
                }
            }
            if (at - first > ByteNumbers.EXACT_DIGITS || !ByteNumbers.isDigit(bytes[first])) {
                break;
            }
            chunk.numbers[slots[column]][row] = ByteNumbers.quotient(digits, at - point, negative);
            if (column < last && bytes[at] == separator) {
                column++;
            } else if (column == last && isBreak(bytes[at])) {
                column = 0;
                at = endOfBreak(chunk, at);
                starts[++row] = at + 1;
            } else {
                break;
            }
        }
        return row;
    }

    private static int endOfBreak(Chunk chunk, int at) {
        return chunk.bytes[at] == '\r' && at + 1 < chunk.length && chunk.bytes[at + 1] == '\n' ? at + 1 : at;
    }

    /** Returns the index of the line's break. */
    private int line(byte[] bytes, int start, double[][] numbers, int row, ByteStamps stamps) {
        int at = start;
        for (int column = 0; column < slots.length; column++) {
            if (column > 0) {
                at = bytes[at] == separator && !spaced ? at + 1 : gap(bytes, at);
                if (at == ODD) {
                    return ODD;
                }
            }
            int slot = slots[column];
            at = slot < 0
                    ? skip(bytes, at, column == 0)
                    : cell(bytes, at, numbers[slot], row, slot == stampSlot, stamps);
            if (at == ODD) {
                return ODD;
            }
        }
        while (!isBreak(bytes[at])) {
            if (!isBlank(bytes[at]) && (bytes[at] != separator || separator == Delimiter.NONE.separator())) {
                return ODD;
            }
            at++;
        }
        return at;
    }

    private int gap(byte[] bytes, int start) {
        int at = blanks(bytes, start);
        if (spaced) {
            return at > start ? at : ODD;
        }
        return bytes[at] == separator ? at + 1 : ODD;
    }

    private int cell(byte[] bytes, int start, double[] into, int row, boolean stamp, ByteStamps stamps) {
        boolean quoted = bytes[start] == '"';
        int at = quoted ? start + 1 : blanks(bytes, start);
        byte point = quoted || mark != separator ? mark : (byte) '0';
        at = stamp ? stamps.parse(bytes, at, into, row) : ByteNumbers.parse(bytes, at, point, into, row);
        if (at == ODD || screened && into[row] == noValue) {
            return ODD;
        }
        if (quoted) {
            return bytes[at] == '"' && (bytes[at + 1] == separator || isBreak(bytes[at + 1])) ? at + 1 : ODD;
        }
        return at;
    }

    /** Passes a cell that is not wanted. */
    private int skip(byte[] bytes, int start, boolean first) {
        boolean quoted = bytes[start] == '"';
        int at = blanks(bytes, quoted ? start + 1 : start);
        // It may open a comment, or a row of totals.
        if (first && (bytes[at] == '#' || bytes[at] == '/' || bytes[at] < ' ' || bytes[at] >= 'A')) {
            return ODD;
        }
        if (spaced) {
            return quoted ? ODD : skipNumeral(bytes, at);
        }
        return skipText(bytes, at, quoted);
    }

    private int skipText(byte[] bytes, int start, boolean quoted) {
        int at = start;
        while (!isBreak(bytes[at]) && bytes[at] != '"' && (quoted || bytes[at] != separator)) {
            // In Shift_JIS a bar can be the second byte of a character.
            if (bytes[at] < 0 && separator == '|') {
                return ODD;
            }
            at++;
        }
        if (quoted) {
            return bytes[at] == '"' && (bytes[at + 1] == separator || isBreak(bytes[at + 1])) ? at + 1 : ODD;
        }
        return at;
    }

    private static int skipNumeral(byte[] bytes, int start) {
        int at = start;
        while (bytes[at] >= '+' && bytes[at] <= '9' || bytes[at] == 'e' || bytes[at] == 'E') {
            at++;
        }
        return at > start ? at : ODD;
    }

    private int blanks(byte[] bytes, int start) {
        int at = start;
        while (isBlank(bytes[at])) {
            at++;
        }
        return at;
    }

    private boolean isBlank(byte c) {
        return c <= ' ' && (c == ' ' || c == '\t' && separator != '\t');
    }
}
