package org.beachmark.io.internal.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.bytes.ByteNumbers;
import org.beachmark.io.internal.bytes.ByteStamps;
import org.beachmark.io.internal.bytes.ColumnParser;

/**
 * Parses plain rows from bytes, without making strings. A line that is anything else is only marked, and is then read
 * as text: so this class decides no doubtful case, and words no message.
 */
final class RowParser {
    private static final int ODD = -1;
    private static final int SEARCHED_BYTES = 256;
    /** For each column, its place among those wanted, or −1. */
    private final int[] slots;

    private final int wanted;
    private final int stampSlot;
    private final long origin;
    private final boolean spaced;

    private final byte separator;
    private final byte mark;
    private final double noValue;
    private final boolean screened;
    private final boolean inBatches;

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
        inBatches = !spaced && mark != separator;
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
        chunk.starts[0] = chunk.position;
        int row = byRows(chunk, 0, ColumnParser.MARGIN, stamps);
        if (inBatches && chunk.starts[row] >= ColumnParser.MARGIN && chunk.starts[row] < chunk.length) {
            row = byColumns(chunk, row, stamps);
        }
        row = byRows(chunk, row, chunk.length, stamps);
        // Such a line may be cut short.
        if (chunk.unended && chunk.starts[row] == chunk.length && row > 0) {
            chunk.odd.set(row - 1);
        }
        chunk.rows = row;
        chunk.row = 0;
    }

    /** From a row on, takes those that start before an index, as far as there is room. Returns the next row. */
    private int byRows(Chunk chunk, int from, int before, ByteStamps stamps) {
        int row = from;
        while (chunk.starts[row] < Math.min(before, chunk.length) && chunk.hasRoomFor(row + 1)) {
            chunk.starts[row + 1] = row(chunk, row, stamps);
            row++;
        }
        return row;
    }

    /** From a row on, takes batches for as long as most of their rows are ordinary. Returns the next row. */
    private int byColumns(Chunk chunk, int from, ByteStamps stamps) {
        ColumnParser columns = new ColumnParser(
                chunk.bytes,
                new ColumnParser.Form(slots, stampSlot, origin, separator, mark, noValue),
                chunk.bytes[chunk.endOfLine(chunk.starts[from])]);
        int lines = findLines(chunk, from);
        for (int first = from; first < lines; first += ColumnParser.ROWS) {
            int count = Math.min(ColumnParser.ROWS, lines - first);
            long failed = columns.parse(chunk.starts, chunk.numbers, first, count);
            if (Long.bitCount(failed) > count / 2) {
                return first;
            }
            for (; failed != 0; failed &= failed - 1) {
                int row = first + Long.numberOfTrailingZeros(failed);
                int next = row(chunk, row, stamps);
                // A carriage return has ended a line that was not found, so the rows after it have other numbers.
                if (next != chunk.starts[row + 1]) {
                    chunk.starts[row + 1] = next;
                    return row + 1;
                }
            }
        }
        return lines;
    }

    /** From a row on, notes where the lines start that line feeds end, as far as there is room. Returns the rows. */
    private static int findLines(Chunk chunk, int from) {
        // What an earlier text has left beyond this one may hold line feeds too.
        Arrays.fill(chunk.bytes, chunk.length, chunk.length + Long.BYTES, (byte) 0);
        int rows = from;
        for (int at = chunk.starts[from];
                at < chunk.length && chunk.hasRoomFor(rows + SEARCHED_BYTES + 1);
                at += SEARCHED_BYTES) {
            rows = ColumnParser.findLines(
                    chunk.bytes, at, Math.min(chunk.length, at + SEARCHED_BYTES), chunk.starts, rows);
        }
        return rows;
    }

    /** Parses or marks a row whose start is known, and returns the start of the next. */
    private int row(Chunk chunk, int row, ByteStamps stamps) {
        int start = chunk.starts[row];
        int end = line(chunk.bytes, start, chunk.numbers, row, stamps);
        if (end == ODD) {
            chunk.odd.set(row);
        }
        return chunk.nextLine(Math.max(start, end));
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
