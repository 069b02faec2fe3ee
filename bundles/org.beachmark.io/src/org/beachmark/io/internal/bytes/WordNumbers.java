package org.beachmark.io.internal.bytes;

/**
 * Reads a column of short numbers by words, and without a branch. The digits make an exact whole number, which is
 * divided by an exact power of ten, so the value is rounded once, as by {@link ByteNumbers}.
 *
 * <p>Each method takes a wider class of cells than the one before, and is slower. It returns false if any cell is not
 * of its class, and all that it has written is then void.
 */
final class WordNumbers {
    private static final int WORD = Long.BYTES;
    private static final long[] TENS = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000};
    private static final long SIGN = Long.MIN_VALUE;

    private final Batch batch;
    private final byte[] bytes;

    /** Of the first cell. The mark has a length of 1, or of 0 if the cell lacks one. */
    private int width;

    private int markLength;
    private int decimals;
    /** In the word that ends with a cell: a mask of the decimals, or of all digits if there is no mark. */
    private long behind;

    WordNumbers(Batch batch) {
        this.batch = batch;
        bytes = batch.bytes;
    }

    /** Takes the first cell as the pattern for the others. */
    private boolean measure() {
        int start = batch.starts[0];
        int point = afterDigits(bytes[start] == '-' ? start + 1 : start);
        markLength = bytes[point] == batch.mark ? 1 : 0;
        int end = afterDigits(point + markLength);
        width = end - start;
        decimals = end - point - markLength;
        behind = markLength == 0 ? -1 : ~(-1L >>> Byte.SIZE * decimals);
        return decimals < WORD && bytes[end] == batch.follower;
    }

    private int afterDigits(int start) {
        int at = start;
        while (ByteNumbers.isDigit(bytes[at])) {
            at++;
        }
        return at;
    }

    /** Up to eight digits without a sign, and all cells as wide as the first: as times and counters are written. */
    boolean ofOneWidth(double[] into) {
        if (!measure() || width - markLength > WORD || width - markLength <= decimals) {
            return false;
        }
        int[] starts = batch.starts;
        int[] next = batch.next;
        int first = batch.first;
        int follower = batch.follower;
        long kept = -1L << -Byte.SIZE * (width - markLength);
        double scale = TENS[decimals];
        long faults = 0;
        for (int i = 0; i < batch.count; i++) {
            int end = starts[i] + width;
            long values = lastDigits(end) & kept;
            faults |= ByteWords.beyondNine(values) | markFault(end) | bytes[end] ^ follower;
            next[i] = end + 1;
            into[first + i] = ByteWords.exact(ByteWords.number(values)) / scale;
        }
        return faults == 0;
    }

    /**
     * Up to eight digits, with as many decimals as the first cell has.
     *
     * @param ended whether the batch knows already where the next cells start
     */
    boolean withFixedDecimals(double[] into, boolean ended) {
        if (!measure() || !ended && !findEnds()) {
            return false;
        }
        int[] starts = batch.starts;
        int[] next = batch.next;
        int first = batch.first;
        long scale = Double.doubleToRawLongBits(TENS[decimals]);
        long faults = 0;
        int misfits = 0;
        for (int i = 0; i < batch.count; i++) {
            int end = next[i] - 1;
            int minus = (bytes[starts[i]] & 0xff ^ '-') - 1 >>> Integer.SIZE - 1;
            int digits = end - starts[i] - minus - markLength;
            misfits |= WORD - digits | digits - decimals - 1;
            long values = lastDigits(end) & -1L << -Byte.SIZE * digits;
            faults |= ByteWords.beyondNine(values) | markFault(end);
            into[first + i] = ByteWords.exact(ByteWords.number(values)) / Double.longBitsToDouble(scale | SIGN * minus);
        }
        return faults == 0 && misfits >= 0;
    }

    /** Seeks each follower in the word that starts where the shortest cell would end. */
    private boolean findEnds() {
        int[] starts = batch.starts;
        int[] next = batch.next;
        int shortest = 1 + markLength + decimals;
        long followers = batch.follower * ByteWords.EACH;
        int passed = 0;
        for (int i = 0; i < batch.count; i++) {
            int more = ByteWords.before(ByteWords.equal(ByteWords.at(bytes, starts[i] + shortest), followers));
            passed |= more;
            next[i] = starts[i] + shortest + more + 1;
        }
        return passed < WORD;
    }

    /** The values of the eight bytes before an index, if the mark were not there. */
    private long lastDigits(int end) {
        return (ByteWords.at(bytes, end - WORD) & behind | ByteWords.at(bytes, end - WORD - 1) & ~behind)
                ^ ByteWords.ZEROS;
    }

    /** 0 if the cell that ends there has its mark where the first has, or if that has none. */
    private long markFault(int end) {
        return (bytes[end - decimals - 1] ^ batch.mark) & -markLength;
    }

    /** Up to eight digits before the mark, and up to seven behind it. */
    boolean withAnyDecimals(double[] into) {
        int[] starts = batch.starts;
        int[] next = batch.next;
        int first = batch.first;
        int follower = batch.follower;
        long scale = TENS[WORD - 1];
        int faults = 0;
        for (int i = 0; i < batch.count; i++) {
            int start = starts[i];
            long word = ByteWords.at(bytes, start);
            long minus = (word & 0xff ^ '-') - 1 >>> Long.SIZE - 1;
            // A minus sign becomes a leading zero.
            long whole = word + minus * ('0' - '-') ^ ByteWords.ZEROS;
            int length = ByteWords.before(ByteWords.beyondNine(whole));
            // So does the mark. Any other byte in its place is beyond nine once nine is added, and ends the number.
            long fraction = ByteWords.at(bytes, start + length) ^ ByteWords.ZEROS ^ '0' ^ batch.mark;
            long others = ByteWords.beyondNine(fraction + 9) | fraction & 0x80;
            int end = start + length + ByteWords.before(others);
            faults |= bytes[end] ^ follower | length - 1 - (int) minus >> Integer.SIZE - 1;
            next[i] = end + 1;
            long digits = scale * ByteWords.number(whole << -Byte.SIZE * length)
                    + ByteWords.number(fraction & ByteWords.maskBefore(others));
            into[first + i] =
                    ByteWords.exact(digits) / Double.longBitsToDouble(Double.doubleToRawLongBits(scale) | SIGN * minus);
        }
        return faults == 0;
    }
}
