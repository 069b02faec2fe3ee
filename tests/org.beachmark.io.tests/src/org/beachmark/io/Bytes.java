package org.beachmark.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.beachmark.testing.SampleFiles;

/** Builds a binary file. */
final class Bytes {
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 15).order(ByteOrder.LITTLE_ENDIAN);

    /** Each number by its class, each text as Latin-1, arrays element by element; a byte order holds from there on. */
    static byte[] of(Object... parts) {
        Bytes bytes = new Bytes();
        bytes.add(parts);
        return Arrays.copyOf(bytes.buffer.array(), bytes.buffer.position());
    }

    private void add(Object part) {
        if (part.getClass().isArray()) {
            IntStream.range(0, Array.getLength(part)).forEach(i -> add(Array.get(part, i)));
        } else if (part instanceof ByteOrder order) {
            buffer.order(order);
        } else if (part instanceof Byte number) {
            buffer.put(number);
        } else if (part instanceof Short number) {
            buffer.putShort(number);
        } else if (part instanceof Integer number) {
            buffer.putInt(number);
        } else if (part instanceof Long number) {
            buffer.putLong(number);
        } else if (part instanceof Float number) {
            buffer.putFloat(number);
        } else if (part instanceof Double number) {
            buffer.putDouble(number);
        } else {
            buffer.put(SampleFiles.bytes((String) part));
        }
    }

    /** A zip of names and contents in turn. */
    static byte[] zip(Object... members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < members.length; i += 2) {
                ZipEntry entry = new ZipEntry((String) members[i]);
                entry.setTimeLocal(LocalDateTime.of(2026, 3, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(of(members[i + 1]));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
