package org.beachmark.io.internal.bytes;

import java.util.Arrays;

/**
 * Parses the commonest rows of some text to the same bits as {@link ByteNumbers} and {@link ByteStamps}, but faster.
 * The lines are found first, and then a batch of them is taken column by column and eight bytes at a time. So no cell
 * waits for the one before it, and no branch hangs on a sign or a length. A row that is out of the ordinary is only
 * named. For one thread.
 */
public final class ColumnParser {
    /** The most rows of a batch, which are the bits of a long. */
    public static final int ROWS = Long.SIZE;

    /** Words are read up to so many bytes before a row, and after it. */
    public static final int MARGIN = 64;

    /** After so many batches, the fastest way to read a column is tried again. */
    private static final int BATCHES_PER_TRIAL = 32;

    /** The ways to read a column of numbers, the fastest first. */
    private static final int ONE_WIDTH = 0;

    private static final int FIXED_DECIMALS = 1;
    private static final int ANY_DECIMALS = 2;
    private static final int BY_BYTES = 3;

    private final Form form;
    private final Batch batch;
    private final WordNumbers numbers;
    private final WordStamps stamps;
    private final byte lineBreak;
    /** For each wanted column, the way in which it was last read. */
    private final int[] ways;

    private int batches;

    /** Of the batch: where each line starts, and an array for each wanted column. */
    private int[] lines = {};

    private double[][] columns = {};

    /**
     * How the rows are written.
     *
     * @param slots for each column, its place among those wanted, or −1
     * @param stampSlot −1 if no stamps are wanted
     * @param origin of the stamps, in seconds since 1970
     * @param noValue a number that makes its row one out of the ordinary; NaN for none
     */
    public record Form(int[] slots, int stampSlot, long origin, byte separator, byte mark, double noValue) {}

    /** The line break is what follows a last cell: a line feed, or a carriage return before one. */
    public ColumnParser(byte[] bytes, Form form, byte lineBreak) {
        this.form = form;
        this.lineBreak = lineBreak;
        batch = new Batch(bytes, form.mark());
        numbers = new WordNumbers(batch);
        stamps = new WordStamps(form.origin());
        ways = new int[form.slots().length];
    }

    /**
     * Notes the index after each line feed in some whole words, as the starts of further rows. That takes a place for
     * each byte at worst. Returns the new number of rows.
     */
    public static int findLines(byte[] bytes, int from, int to, int[] starts, int found) {
        int next = found + 1;
        for (int at = from; at < to; at += Long.BYTES) {
            long feeds = ByteWords.equal(ByteWords.at(bytes, at), '\n' * ByteWords.EACH);
            // Written in any case, and kept only if the word holds a line feed.
            starts[next] = at + ByteWords.before(feeds) + 1;
            int count = Long.bitCount(feeds);
            if (count > 1) {
                for (int i = 1; i < count; i++) {
                    feeds &= feeds - 1;
                    starts[next + i] = at + ByteWords.before(feeds) + 1;
                }
            }
            next += count;
        }
        return next - 1;
    }

    /** Parses a batch of the lines that were found. Returns a bit for each that it could not, the first lowest. */
    public long parse(int[] starts, double[][] into, int first, int count) {
        lines = starts;
        columns = into;
        batch.first = first;
        batch.count = count;
        System.arraycopy(lines, first, batch.starts, 0, count);
        if (++batches % BATCHES_PER_TRIAL == 0) {
            Arrays.fill(ways, ONE_WIDTH);
        }
        int[] slots = form.slots();
        long failed = slots[0] < 0 ? unlikeNumbers() : 0;
        for (int column = 0; column < slots.length; column++) {
            batch.follower = column + 1 < slots.length ? form.separator() : lineBreak;
            int slot = slots[column];
            if (slot < 0) {
                failed |= skip();
            } else if (slot == form.stampSlot()) {
                failed |= stamps.parse(batch, columns[slot]);
            } else if (!byWords(slot)) {
                failed |= byBytes(columns[slot]);
            }
            batch.nextColumn();
        }
        if (!Double.isNaN(form.noValue())) {
            failed |= withNoValue();
        }
        return lineBreak == '\r' ? failed | withLoneReturn() : failed;
    }

    private boolean byWords(int slot) {
        double[] into = columns[slot];
        for (; ways[slot] < BY_BYTES; ways[slot]++) {
            boolean read =
                    switch (ways[slot]) {
                        case ONE_WIDTH -> numbers.ofOneWidth(into);
                        case FIXED_DECIMALS -> numbers.withFixedDecimals(into, endWithLines());
                        case ANY_DECIMALS -> numbers.withAnyDecimals(into);
                        default -> false;
                    };
            if (read) {
                return true;
            }
        }
        return false;
    }

    /** Whether the cells end at the line feeds, which the batch is then told of. */
    private boolean endWithLines() {
        if (batch.follower == '\n') {
            System.arraycopy(lines, batch.first + 1, batch.next, 0, batch.count);
        }
        return batch.follower == '\n';
    }

    private long byBytes(double[] into) {
        long failed = 0;
        for (int i = 0; i < batch.count; i++) {
            failed |= batch.noteEnd(
                    i, ByteNumbers.parse(batch.bytes, batch.starts[i], batch.mark, into, batch.first + i));
        }
        return failed;
    }

    /** Passes cells that are not wanted, if they hold only printable ASCII and no quotes. */
    private long skip() {
        long separators = form.separator() * ByteWords.EACH;
        long failed = 0;
        for (int i = 0; i < batch.count; i++) {
            int end = batch.starts[i];
            int passed;
            do {
                long word = ByteWords.at(batch.bytes, end);
                long unprintable = (word - ' ' * ByteWords.EACH | word) & ByteWords.MARKS;
                passed = ByteWords.before(
                        unprintable | ByteWords.equal(word, separators) | ByteWords.equal(word, '"' * ByteWords.EACH));
                end += passed;
            } while (passed == Long.BYTES);
            failed |= batch.noteEnd(i, end);
        }
        return failed;
    }

    /** Such a row may be a comment, or hold totals. */
    private long unlikeNumbers() {
        long failed = 0;
        for (int i = 0; i < batch.count; i++) {
            byte first = batch.bytes[batch.starts[i]];
            failed |= first < '+' || first > '9' || first == '/' ? 1L << i : 0;
        }
        return failed;
    }

    private long withNoValue() {
        long failed = 0;
        for (double[] column : columns) {
            for (int i = 0; i < batch.count; i++) {
                failed |= column[batch.first + i] == form.noValue() ? 1L << i : 0;
            }
        }
        return failed;
    }

    /** The rows whose carriage return is not followed by the line feed that was found for them. */
    private long withLoneReturn() {
        long failed = 0;
        for (int i = 0; i < batch.count; i++) {
            failed |= batch.starts[i] + 1 == lines[batch.first + i + 1] ? 0 : 1L << i;
        }
        return failed;
    }
}
