package org.beachmark.io.internal.bytes;

/** Some rows of a chunk, and the column of them that is being read. Rows are counted from the first of the batch. */
final class Batch {
    final byte[] bytes;
    final byte mark;

    /** The row of the chunk that comes first. */
    int first;

    int count;
    /** What must follow each cell of the column. */
    byte follower;
    /** Where each cell of the column starts. For a row that has failed, that is just some place in its line. */
    int[] starts = new int[ColumnParser.ROWS];
    /** Where the cells of the next column start, once this one has been read. */
    int[] next = new int[ColumnParser.ROWS];

    Batch(byte[] bytes, byte mark) {
        this.bytes = bytes;
        this.mark = mark;
    }

    void nextColumn() {
        int[] passed = starts;
        starts = next;
        next = passed;
    }

    /** Notes where the next cell of a row starts, or −1 if it failed. Returns the row's bit in that case, or else 0. */
    long note(int row, int start) {
        next[row] = start < 0 ? starts[row] : start;
        return (long) (start >>> Integer.SIZE - 1) << row;
    }

    /** The same from where its cell ends, which is right only before the follower. */
    long noteEnd(int row, int end) {
        return note(row, end >= 0 && bytes[end] == follower ? end + 1 : -1);
    }
}
