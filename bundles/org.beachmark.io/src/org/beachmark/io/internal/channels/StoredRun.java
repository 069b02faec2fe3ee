package org.beachmark.io.internal.channels;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.beachmark.io.internal.streams.BinaryFile;

/**
 * Numbers at equal distances in a file.
 *
 * @param start where the first is
 * @param stride the bytes from the start of one to that of the next
 */
public record StoredRun(BinaryFile file, long start, long stride, Encoding encoding, ByteOrder order)
        implements Samples.Source {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Numbers without gaps, each with its lowest byte first. */
    public static StoredRun packed(BinaryFile file, long start, Encoding encoding) {
        return new StoredRun(file, start, encoding.bytes(), encoding, ByteOrder.LITTLE_ENDIAN);
    }

    /** How many of so many values the file holds. */
    public long whole(long promised) {
        long room = file.size() - encoding.bytes() - start;
        return start < 0 || room < 0 ? 0 : Math.min(promised, 1 + room / stride);
    }

    @Override
    public Samples open(int bufferBytes) {
        ByteBuffer buffer =
                ByteBuffer.allocate(Math.min(bufferBytes, BUFFER_BYTES)).order(order);
        return new Samples() {
            private long from;
            private long to;

            @Override
            public double at(long index) throws IOException {
                if (index >= to || index < from) {
                    long position = start + index * stride;
                    int bytes = (int) Math.min(buffer.capacity(), file.size() - position);
                    file.fill(position, buffer.clear().limit(Math.max(bytes, encoding.bytes())));
                    from = index;
                    to = index + 1 + (buffer.limit() - encoding.bytes()) / stride;
                }
                return encoding.value(buffer, (int) ((index - from) * stride));
            }
        };
    }
}
