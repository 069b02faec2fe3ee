package org.beachmark.loads.internal.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;

/**
 * A file of the store: a line that names the format, the key that it was written for, its content, and a CRC-32 of it
 * all. One that fails any of these is as good as absent.
 */
final class Sealed {
    /** To be raised with any change to what is stored, or to how a file is counted. */
    static final String FORMAT = "beachmark-campaign-store/2\n";

    private Sealed() {}

    /** Writes a content. */
    @FunctionalInterface
    interface Writer {
        void write(DataOutputStream out) throws IOException;
    }

    /** Reads one. */
    @FunctionalInterface
    interface Reader<T> {
        T read(ByteBuffer in);
    }

    static byte[] bytes(Writer writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            writer.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Replaces the file at one stroke, so that another run sees the old one or the new one. */
    static void write(Path file, String key, byte[] content) {
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException e) {
            throw new InputException(Messages.FOLDER_CANNOT_BE_MADE.text(file.getParent()));
        }
        byte[] head = head(key);
        CRC32 sum = new CRC32();
        sum.update(head);
        sum.update(content);
        SafeFiles.write(file, out -> {
            out.write(head);
            out.write(content);
            out.write(ByteBuffer.allocate(Integer.BYTES)
                    .putInt((int) sum.getValue())
                    .array());
        });
    }

    static <T> Optional<T> read(Path file, String key, Reader<T> reader) {
        byte[] head = head(key);
        try {
            if (Files.size(file)
                    > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory()) / 2) {
                return Optional.empty();
            }
            byte[] bytes = Files.readAllBytes(file);
            int end = bytes.length - Integer.BYTES;
            if (end < head.length || !Arrays.equals(bytes, 0, head.length, head, 0, head.length)) {
                return Optional.empty();
            }
            CRC32 sum = new CRC32();
            sum.update(bytes, 0, end);
            return (int) sum.getValue() == ByteBuffer.wrap(bytes).getInt(end)
                    ? Optional.of(reader.read(ByteBuffer.wrap(bytes, head.length, end - head.length)))
                    : Optional.empty();
        } catch (IOException | BufferUnderflowException e) {
            return Optional.empty();
        }
    }

    private static byte[] head(String key) {
        return (FORMAT + key + "\n").getBytes(StandardCharsets.UTF_8);
    }

    static void text(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static String text(ByteBuffer in) {
        byte[] bytes = new byte[length(in, 1)];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    static void numbers(DataOutputStream out, double... numbers) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
        bytes.asDoubleBuffer().put(numbers);
        out.writeInt(numbers.length);
        out.write(bytes.array());
    }

    static double[] numbers(ByteBuffer in) {
        double[] numbers = new double[length(in, Double.BYTES)];
        in.asDoubleBuffer().get(numbers);
        in.position(in.position() + numbers.length * Double.BYTES);
        return numbers;
    }

    static <T> List<T> list(ByteBuffer in, Reader<T> reader) {
        List<T> list = new ArrayList<>();
        for (int left = length(in, 1); left > 0; left--) {
            list.add(reader.read(in));
        }
        return list;
    }

    private static int length(ByteBuffer in, int width) {
        int length = in.getInt();
        if (length < 0 || length > in.remaining() / width) {
            throw new BufferUnderflowException();
        }
        return length;
    }
}
