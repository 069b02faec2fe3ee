package org.beachmark.io.internal.streams;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The parts of a gzip file, one after the other. The JDK's stream would end in silence at anything between two parts,
 * and would keep nothing of a file that is cut short.
 */
final class GzipParts extends InputStream {
    private static final int MARK = 0x8b1f;
    private static final int DEFLATE = 8;
    private static final int HAS_CHECKSUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int TRAILER_BYTES = 8;
    private final BinaryFile file;
    private final String name;
    private final Consumer<String> warnings;
    /** Zeros that a power failure left would be unpacked as if they were data. */
    private final long written;

    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final ByteBuffer input;
    private long inputStart;
    private long at;
    private boolean inPart;
    private boolean ended;
    private boolean cutShort;

    GzipParts(BinaryFile file, int bufferBytes, String name, Consumer<String> warnings) throws IOException {
        this.file = file;
        this.name = name;
        this.warnings = warnings;
        written = file.writtenSize();
        input = ByteBuffer.allocate(bufferBytes).limit(0);
    }

    /** Known once the end has been read. */
    boolean isCutShort() {
        return cutShort;
    }

    double progress() {
        return (double) at / file.size();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) < 1 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
        try {
            while (!ended && length > 0) {
                int count = inPart ? inflater.inflate(buffer, offset, length) : 0;
                if (count > 0) {
                    checksum.update(buffer, offset, count);
                    return count;
                }
                proceed();
            }
        } catch (DataFormatException e) {
            throw new ZipException(Messages.GZIP_IS_DAMAGED.text());
        } catch (EOFException e) {
            ended = true;
            cutShort = true;
            warnings.accept(Messages.GZIP_IS_CUT_SHORT.text(name));
        }
        return length == 0 ? 0 : -1;
    }

    private void proceed() throws IOException {
        if (!inPart) {
            startPart();
        } else if (inflater.finished()) {
            endPart();
        } else if (at >= written) {
            throw new EOFException();
        } else {
            int from = buffered();
            int count = (int) Math.min(input.limit() - from, written - at);
            inflater.setInput(input.array(), from, count);
            at += count;
        }
    }

    private void startPart() throws IOException {
        long gap = at;
        while (at < written && input.get(buffered()) == 0) {
            at++;
        }
        long start = at;
        ended = at >= written;
        if (ended) {
            return;
        }
        if (number(1) != (MARK & 0xff) || number(1) != MARK >> Byte.SIZE || number(1) != DEFLATE) {
            if (start == 0) {
                throw new ZipException(Messages.GZIP_IS_DAMAGED.text());
            }
            ended = true;
            warnings.accept(Messages.BYTES_AFTER_PACKED_DATA_ARE_LEFT_OUT.text(name, file.size() - gap));
            return;
        }
        if (start > gap) {
            warnings.accept(Messages.HAS_ZEROS_AFTER_PACKED_PART.text(name, start - gap, gap));
        }
        skipHeader();
        inflater.reset();
        checksum.reset();
        inPart = true;
    }

    private void skipHeader() throws IOException {
        long flags = number(1);
        // The time, the level of packing and the system.
        at += 6;
        long extra = (flags & HAS_EXTRA) == 0 ? 0 : number(2);
        at += extra;
        for (int texts = Long.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        at += (flags & HAS_CHECKSUM) == 0 ? 0 : 2;
    }

    private void endPart() throws IOException {
        at -= inflater.getRemaining();
        boolean unwritten = at + TRAILER_BYTES > written;
        long stated = number(4);
        long size = number(4);
        if (stated != checksum.getValue() || size != (inflater.getBytesWritten() & 0xffffffffL)) {
            throw unwritten ? new EOFException() : new ZipException(Messages.GZIP_IS_DAMAGED.text());
        }
        inPart = false;
    }

    /** The next bytes, the lowest first. */
    private long number(int bytes) throws IOException {
        long number = 0;
        for (int i = 0; i < bytes; i++, at++) {
            number |= (input.get(buffered()) & 0xffL) << Byte.SIZE * i;
        }
        return number;
    }

    /** The index of the next byte in the buffer, which is filled if need be. */
    private int buffered() throws IOException {
        if (at >= file.size()) {
            throw new EOFException();
        }
        if (at >= inputStart + input.limit()) {
            inputStart = at;
            file.fill(at, input.clear().limit((int) Math.min(input.capacity(), file.size() - at)));
        }
        return (int) (at - inputStart);
    }

    @Override
    public void close() throws IOException {
        ended = true;
        inflater.end();
        file.close();
    }
}
