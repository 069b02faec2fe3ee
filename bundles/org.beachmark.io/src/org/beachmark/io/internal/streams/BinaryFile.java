package org.beachmark.io.internal.streams;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.eclipse.jdt.annotation.Nullable;

/** A file that is read at any place. A packed one is first unpacked into a scratch file. */
public final class BinaryFile implements Closeable {
    /** So many zeros at the end are taken for room that was never written. */
    private static final int UNWRITTEN_ZEROS = 16;

    private final FileChannel channel;
    private final long size;

    /** Makes a table that takes the file over. */
    @FunctionalInterface
    public interface Use {
        DataTable table(BinaryFile file) throws IOException;
    }

    BinaryFile(FileChannel channel) throws IOException {
        this.channel = channel;
        size = channel.size();
    }

    /** Opens a file, and closes it again if no table comes of it. */
    public static DataTable read(Path file, String name, Context context, Use use) throws IOException {
        boolean packed = Unpacking.isPacked(file);
        FileChannel channel = packed ? scratch() : FileChannel.open(file);
        try {
            if (packed) {
                unpack(file, channel, name, context);
            }
            return use.table(new BinaryFile(channel));
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private static FileChannel scratch() throws IOException {
        return FileChannel.open(
                Files.createTempFile("beachmark-", ".bin"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    private static void unpack(Path file, FileChannel into, String name, Context context) throws IOException {
        try (InputStream in = Unpacking.open(file, name, context)) {
            OutputStream out = Channels.newOutputStream(into);
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                context.checkCancelled();
                out.write(buffer, 0, count);
            }
        }
    }

    public long size() {
        return size;
    }

    /** For a library that reads the file by itself. */
    public FileChannel channel() {
        return channel;
    }

    /** The size without a long run of zeros at the end, such as a power failure leaves. */
    public long writtenSize() throws IOException {
        long end = size;
        for (int step = UNWRITTEN_ZEROS; end > 0; step = 1 << 16) {
            int count = (int) Math.min(end, step);
            ByteBuffer tail = at(end - count, count);
            for (int i = count - 1; i >= 0; i--, end--) {
                if (tail.get(i) != 0) {
                    return size - end < UNWRITTEN_ZEROS ? size : end;
                }
            }
        }
        return 0;
    }

    /** Some bytes, for numbers that have their lowest byte first. The file must hold them all. */
    public ByteBuffer at(long position, int count) throws IOException {
        if (position < 0 || count < 0 || count > size - position) {
            throw new EOFException();
        }
        return fill(position, ByteBuffer.allocate(count).order(ByteOrder.LITTLE_ENDIAN));
    }

    /** As many of some bytes as the file holds. */
    public ByteBuffer upTo(long position, int count) throws IOException {
        return at(position, (int) Math.min(count, size - position));
    }

    /** Fills a buffer up to its limit, and rewinds it. */
    public ByteBuffer fill(long position, ByteBuffer into) throws IOException {
        while (into.hasRemaining()) {
            if (channel.read(into, position + into.position()) < 0) {
                throw new EOFException();
            }
        }
        return into.rewind();
    }

    /** The bytes between two places. Closing the stream leaves the file open. */
    public InputStream stream(long from, long to) {
        InputStream bare = new InputStream() {
            private long at = from;

            @Override
            public int read() throws IOException {
                return at < to ? at(at++, 1).get() & 0xff : -1;
            }

            @Override
            public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
                int count = (int) Math.min(Math.min(length, 1 << 16), to - at);
                fill(at, ByteBuffer.wrap(buffer, offset, count).slice());
                at += count;
                return count == 0 && length > 0 ? -1 : count;
            }
        };
        return new BufferedInputStream(bare);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
