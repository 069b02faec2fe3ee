package org.beachmark.io.internal.bytes;

/**
 * The stamps of a column, eight bytes at a time. {@link ByteStamps} reads and checks the first of each minute, and the
 * others differ from that one in their seconds alone. For one thread.
 */
final class WordStamps {
    private static final int FAULT = -1;
    /** Where the colon before the seconds stands. */
    private static final int COLON = 16;

    private final ByteStamps plain;

    /** Of the stamp that was last checked: 1 if it is in quotes, and its two words up to the minute. */
    private int quotes;

    private long date;
    private long time;
    /** When its minute began, which is a whole number. */
    private double minute;
    /** What follows its seconds, up to the next cell, and a mask of that. No text matches the first values. */
    private long ending = 1;

    private long endingMask;
    private int endingLength;

    /** The origin is in seconds since 1970. */
    WordStamps(long origin) {
        plain = new ByteStamps(origin);
    }

    /** Reads a column. Returns a bit for each row that it could not. */
    long parse(Batch batch, double[] into) {
        long failed = 0;
        for (int i = inSameMinute(batch, 0, into); i < batch.count; i = inSameMinute(batch, i + 1, into)) {
            failed |= batch.note(i, checked(batch.bytes, batch.starts[i], batch.follower, into, batch.first + i));
        }
        return failed;
    }

    /** Reads from a row on, and returns the first that is of another minute or form. */
    private int inSameMinute(Batch batch, int from, double[] into) {
        for (int i = from; i < batch.count; i++) {
            batch.next[i] = inSameMinute(batch.bytes, batch.starts[i], into, batch.first + i);
            if (batch.next[i] == FAULT) {
                return i;
            }
        }
        return batch.count;
    }

    private int inSameMinute(byte[] bytes, int cell, double[] into, int row) {
        int start = cell + quotes;
        if (ByteWords.at(bytes, start) != date
                || ByteWords.at(bytes, start + Long.BYTES) != time
                || quotes > 0 && bytes[cell] != '"') {
            return FAULT;
        }
        int tens = bytes[start + COLON + 1] - '0';
        int ones = bytes[start + COLON + 2] - '0';
        if (bytes[start + COLON] != ':' || (tens | 5 - tens | ones | 9 - ones) < 0) {
            return FAULT;
        }
        int at = start + COLON + 3;
        long nano = 0;
        if (bytes[at] == '.' && ByteNumbers.isDigit(bytes[at + 1])) {
            long values = ByteWords.at(bytes, at + 1) ^ ByteWords.ZEROS;
            long others = ByteWords.beyondNine(values);
            nano = 10 * ByteWords.number(values & ByteWords.maskBefore(others));
            at += 1 + ByteWords.before(others);
            if (others == 0 && ByteNumbers.isDigit(bytes[at])) {
                nano += bytes[at++] - '0';
            }
        }
        into[row] = minute + ByteWords.exact(10 * tens + ones) + ByteWords.exact(nano) * 1e-9;
        return (ByteWords.at(bytes, at) & endingMask) == ending ? at + endingLength : FAULT;
    }

    private int checked(byte[] bytes, int cell, byte follower, double[] into, int row) {
        ending = 1;
        endingMask = 0;
        quotes = bytes[cell] == '"' ? 1 : 0;
        int start = cell + quotes;
        int end = plain.parse(bytes, start, into, row);
        if (end == FAULT || quotes > 0 && bytes[end] != '"' || bytes[end + quotes] != follower) {
            return FAULT;
        }
        minute = plain.minute();
        date = ByteWords.at(bytes, start);
        time = ByteWords.at(bytes, start + Long.BYTES);
        // A zone, a quote and the follower have eight bytes at most.
        endingLength = plain.zoneLength() + quotes + 1;
        endingMask = -1L >>> -Byte.SIZE * endingLength;
        ending = ByteWords.at(bytes, end - plain.zoneLength()) & endingMask;
        return end + quotes + 1;
    }
}
