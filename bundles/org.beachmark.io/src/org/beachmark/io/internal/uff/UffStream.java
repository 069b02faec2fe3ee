package org.beachmark.io.internal.uff;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.beachmark.io.internal.instruments.NumberRun;
import org.beachmark.io.internal.streams.Encodings;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.Unpacking;

/** A universal file, in which lines of text and binary numbers take turns. */
final class UffStream implements Closeable {
    /** The line that opens and closes each data set. */
    static final String FENCE = "    -1";

    private final Unpacking file;
    private final byte[] buffer = new byte[1 << 13];
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES);
    private int at;
    private int size;
    private long offset;
    private boolean lineEnded;

    /** Opens the file anew. */
    @FunctionalInterface
    interface Opener {
        UffStream open() throws IOException;
    }

    UffStream(Unpacking file) {
        this.file = file;
    }

    /** The bytes read so far. */
    long offset() {
        return offset;
    }

    Optional<String> nextLine() throws IOException {
        line.reset();
        int next = read();
        if (next < 0) {
            return Optional.empty();
        }
        for (; next >= 0 && next != '\n'; next = read()) {
            line.write(next);
            if (line.size() > Limits.LINE_BYTES) {
                throw Limits.longLine();
            }
        }
        lineEnded = next >= 0;
        return Optional.of(Encodings.decode(line.toByteArray()).stripTrailing());
    }

    /** The numbers up to the end of the data set. A line in which the file breaks off is left out. */
    NumberRun numbers() {
        return new NumberRun(() -> nextLine().filter(text -> lineEnded && !text.equals(FENCE)));
    }

    /** An IEEE number of four or eight bytes. */
    double binary(int bytes, ByteOrder order) throws IOException {
        for (int i = 0; i < bytes; i++) {
            int next = read();
            if (next < 0) {
                throw new EOFException();
            }
            number.put(i, (byte) next);
        }
        return bytes == Float.BYTES
                ? number.order(order).getFloat(0)
                : number.order(order).getDouble(0);
    }

    /** Passes as many of some bytes as the file has. */
    void skip(long bytes) throws IOException {
        for (long left = bytes; left > 0 && read() >= 0; ) {
            int buffered = (int) Math.min(left - 1, size - at);
            at += buffered;
            offset += buffered;
            left -= 1 + buffered;
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private int read() throws IOException {
        if (at == size) {
            size = file.readNBytes(buffer, 0, buffer.length);
            at = 0;
        }
        if (size == 0) {
            return -1;
        }
        offset++;
        return buffer[at++] & 0xff;
    }
}
