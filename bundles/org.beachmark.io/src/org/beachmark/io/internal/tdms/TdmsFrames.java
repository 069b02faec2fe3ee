package org.beachmark.io.internal.tdms;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.beachmark.io.internal.streams.BinaryFile;

/**
 * The segments of a TDMS file, one after the other, each as far as it was written. A lead-in has the tag "TDSm", the
 * flags of the contents, the version, the length of the rest and that of the meta data.
 */
final class TdmsFrames {
    private static final int LEAD_IN = 28;
    private static final int TAG = 0x6d534454;
    private static final int BIG_ENDIAN = 1 << 6;
    private static final int SEARCH_BYTES = 1 << 16;
    /** So many zeros at the end of a broken segment are no values. */
    private static final int UNWRITTEN_ZEROS = 16;

    private final BinaryFile file;
    private ByteBuffer lead;
    private ByteBuffer nextLead;
    private long start;
    private long end;
    private long next;
    private boolean cutShort;
    private boolean everCutShort;
    private long lostBytes;

    TdmsFrames(BinaryFile file) throws IOException {
        this.file = file;
        nextLead = file.upTo(0, LEAD_IN);
        lead = nextLead;
    }

    /** Moves to the next segment whose meta data are whole. */
    boolean next() throws IOException {
        while (next < file.size()) {
            if (nextLead.limit() < LEAD_IN) {
                everCutShort = true;
                lostBytes += nextLead.limit();
                return false;
            }
            lead = nextLead;
            lead.order((lead.get(4) & BIG_ENDIAN) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            start = next + LEAD_IN;
            findEnd();
            if (metaBytes() <= end - start) {
                return true;
            }
            lostBytes += LEAD_IN + end - start;
        }
        return false;
    }

    private void findEnd() throws IOException {
        long length = lead.getLong(12);
        // A writer that crashed leaves the length of its last segment unset.
        if (metaBytes() < 0 || length != -1 && metaBytes() > length) {
            throw new IOException(Messages.SEGMENT_AT_BYTE_HAS_IMPOSSIBLE_SIZE.text(next));
        }
        boolean within = length >= 0 && length <= file.size() - start;
        end = within ? start + length : file.size();
        next = end;
        nextLead = file.upTo(next, LEAD_IN);
        cutShort = !within || nextLead.limit() > 0 && (nextLead.limit() < Integer.BYTES || nextLead.getInt(0) != TAG);
        if (!cutShort) {
            return;
        }
        // A logger may have gone on after the cut, and its lead-ins must not pass for values.
        everCutShort = true;
        next = search(start);
        if (next > end && next < file.size()) {
            throw new IOException(Messages.NO_SEGMENT_STARTS_AT_BYTE.text(end));
        }
        long written = Math.max(start, file.writtenSize());
        // Meta data end in zeros of their own.
        boolean unwritten = Math.min(end - written, file.size() - start - metaBytes()) >= UNWRITTEN_ZEROS;
        end = Math.min(next, unwritten ? written : end);
        lostBytes += next - end;
        nextLead = file.upTo(next, LEAD_IN);
    }

    /** Where the next lead-in is; the file's size if there is none. */
    private long search(long from) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(SEARCH_BYTES + LEAD_IN).order(ByteOrder.LITTLE_ENDIAN);
        for (long at = from; at < file.size(); at += SEARCH_BYTES) {
            file.fill(at, bytes.clear().limit((int) Math.min(bytes.capacity(), file.size() - at)));
            byte[] array = bytes.array();
            for (int i = 0, last = bytes.limit() - LEAD_IN; i <= last; i++) {
                if (array[i] == 'T' && bytes.getInt(i) == TAG && isVersion(bytes.getInt(i + 8))) {
                    return at + i;
                }
            }
        }
        return file.size();
    }

    /** 4712 or 4713, in either byte order. */
    private static boolean isVersion(int number) {
        return number >> 1 == 2356 || Integer.reverseBytes(number) >> 1 == 2356;
    }

    /** A flag of the contents, which all lie in their first byte. */
    boolean has(int flag) {
        return (lead.get(4) & flag) != 0;
    }

    ByteOrder order() {
        return lead.order();
    }

    long metaBytes() {
        return lead.getLong(20);
    }

    ByteBuffer meta() throws IOException {
        return file.at(start, (int) metaBytes()).order(order());
    }

    long dataStart() {
        return start + metaBytes();
    }

    long dataBytes() {
        return end - dataStart();
    }

    boolean isCutShort() {
        return cutShort;
    }

    /** Whether any segment so far was. */
    boolean wasCutShort() {
        return everCutShort;
    }

    /** The bytes so far that belong to no segment. */
    long lostBytes() {
        return lostBytes;
    }
}
