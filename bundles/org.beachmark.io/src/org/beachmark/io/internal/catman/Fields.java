package org.beachmark.io.internal.catman;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.Encodings;
import org.beachmark.io.internal.streams.Limits;

/** The fields of a catman header, one after the other. */
final class Fields {
    private static final int LONGEST_TEXT = 1000;
    private final BinaryFile file;
    private long position;

    Fields(BinaryFile file) {
        this.file = file;
    }

    long position() {
        return position;
    }

    ByteBuffer next(int bytes) throws IOException {
        skip(bytes);
        return file.at(position - bytes, bytes);
    }

    void skip(long bytes) throws IOException {
        if (bytes < 0 || bytes > file.size() - position) {
            throw new IOException(Messages.ITS_HEADER_IS_DAMAGED.text());
        }
        position += bytes;
    }

    /** Its length comes first, in two bytes. */
    String text() throws IOException {
        int length = Short.toUnsignedInt(next(Short.BYTES).getShort());
        byte[] kept = next(Math.min(length, LONGEST_TEXT)).array();
        skip(length - kept.length);
        return Limits.oneLine(Encodings.decode(kept)).strip();
    }
}
