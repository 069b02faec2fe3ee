package org.beachmark.io.internal.streams;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.beachmark.core.extensions.Context;
import org.eclipse.jdt.annotation.Nullable;

/** A file's bytes, through zip or gzip if its first bytes say so. */
public final class Unpacking extends InputStream {
    /** HDF5's mark may follow a block of 2048 bytes. */
    private static final int START_BYTES = 2056;

    private static final String GZIP = "\u001f\u008b";
    private static final Pattern METHOD = Pattern.compile("compression method\\D*(\\d*)");
    private static final Map<String, String> METHODS =
            Map.of("9", "Deflate64", "12", "bzip2", "14", "LZMA", "93", "Zstandard", "95", "xz", "98", "PPMd");
    private final InputStream in;
    private final Closeable owner;
    private final long limit;
    /** ZipFile does not verify checksums, and a damaged record must not be counted. */
    private final OptionalLong expectedChecksum;

    private final CRC32 checksum = new CRC32();
    private final LongToDoubleFunction share;
    private long count;
    private long end = Long.MAX_VALUE;
    private boolean endsInBreak;

    private Unpacking(
            InputStream in,
            Closeable owner,
            long packedSize,
            OptionalLong expectedChecksum,
            LongToDoubleFunction share) {
        this.in = in;
        this.owner = owner;
        this.expectedChecksum = expectedChecksum;
        this.share = share;
        limit = Math.max(Limits.UNPACKED_BYTES, Limits.UNPACKED_RATIO * packedSize);
    }

    /** Of a zip, the member that the user picks. */
    public static Unpacking open(Path file, String name, Context context) throws IOException {
        byte[] mark = firstBytes(file, 4);
        if (isZip(mark)) {
            ZipFile zip = zip(file);
            try {
                return member(zip, zip.getEntry(Member.of(zip, name, context).name()), zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        }
        long size = Files.size(file);
        if (PackedReader.has(mark, 0, GZIP)) {
            GzipParts parts = gzip(file, 1 << 16, name, context::warn);
            return new Unpacking(parts, parts, size, OptionalLong.empty(), count -> parts.progress());
        }
        InputStream in = Files.newInputStream(file);
        return new Unpacking(in, in, size, OptionalLong.empty(), count -> (double) count / size);
    }

    /** The same for a text, less the zeros that a power failure leaves at the end of a file. */
    public static Unpacking openText(Path file, String name, Context context) throws IOException {
        if (isPacked(file)) {
            return open(file, name, context);
        }
        long size;
        long written;
        int last;
        try (FileChannel channel = FileChannel.open(file);
                BinaryFile whole = new BinaryFile(channel)) {
            size = whole.size();
            written = whole.writtenSize();
            last = written == 0 ? 0 : whole.at(written - 1, 1).get();
        }
        boolean unwritten = written > 0 && written < size;
        InputStream in = Files.newInputStream(file);
        Unpacking bytes = new Unpacking(in, in, size, OptionalLong.empty(), count -> (double) count / size);
        bytes.endsInBreak = !unwritten && (last == '\n' || last == '\r');
        if (unwritten) {
            bytes.end = written;
            context.warn(Messages.ENDS_IN_ZEROS.text(name, size - written));
        }
        return bytes;
    }

    private static GzipParts gzip(Path file, int bufferBytes, String name, Consumer<String> warnings)
            throws IOException {
        FileChannel channel = FileChannel.open(file);
        try {
            return new GzipParts(new BinaryFile(channel), bufferBytes, name, warnings);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    /** One member of a zip. Closing it closes the owner. */
    public static Unpacking member(ZipFile zip, ZipEntry entry, Closeable owner) throws IOException {
        long packed = Math.min(entry.getCompressedSize(), Files.size(Path.of(zip.getName())));
        return new Unpacking(
                zip.getInputStream(entry),
                owner,
                packed,
                OptionalLong.of(entry.getCrc()),
                count -> count / (entry.getSize() + 1.0));
    }

    public static ZipFile zip(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | IllegalArgumentException e) {
            throw new ZipException(fault(String.valueOf(e.getMessage())));
        }
    }

    /** The JDK tells a sound zip that it cannot unpack from a damaged one only by its words. */
    private static String fault(String words) {
        Matcher method = METHOD.matcher(words);
        if (method.find()) {
            return Messages.ZIP_IS_PACKED_BY_METHOD.text(METHODS.getOrDefault(method.group(1), method.group(1)));
        }
        return words.contains("encrypted")
                ? Messages.ZIP_HAS_PASSWORD.text()
                : Messages.ZIP_IS_DAMAGED_OR_CUT_SHORT.text(words);
    }

    public static boolean isZip(Path file) throws IOException {
        return isZip(firstBytes(file, 4));
    }

    private static boolean isZip(byte[] start) {
        return PackedReader.has(start, 0, "PK\3\4") || PackedReader.has(start, 0, "PK\5\6");
    }

    static boolean isPacked(Path file) throws IOException {
        byte[] mark = firstBytes(file, 4);
        return isZip(mark) || PackedReader.has(mark, 0, GZIP);
    }

    /** A file's first four bytes, in hexadecimal. */
    public static String mark(Path file) throws IOException {
        return HexFormat.of().formatHex(firstBytes(file, 4));
    }

    private static byte[] firstBytes(Path file, int count) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        }
    }

    /** The first bytes, through gzip, to know a format by; none of a zip, or if they cannot be read. */
    static byte[] start(Path file) {
        try {
            byte[] start = firstBytes(file, START_BYTES);
            if (PackedReader.has(start, 0, GZIP)) {
                try (InputStream in = gzip(file, START_BYTES, "", warning -> {})) {
                    return in.readNBytes(START_BYTES);
                }
            }
            return isZip(start) ? new byte[0] : start;
        } catch (IOException e) {
            return new byte[0];
        }
    }

    /** The first bytes of the zip's member that the user picks. */
    public static byte[] startOfMember(Path file, String name, Context context) throws IOException {
        try (InputStream in = open(file, name, context)) {
            return in.readNBytes(START_BYTES);
        }
    }

    /** Whether they broke off before their end. Of a packed file that is known once they have been read. */
    boolean isCutShort() {
        return end < Long.MAX_VALUE || in instanceof GzipParts parts && parts.isCutShort();
    }

    boolean mayBeCutShort() {
        return isCutShort() || in instanceof GzipParts;
    }

    /** Whether they are known to end with a line break, and so need no watching. */
    boolean endsInBreak() {
        return endsInBreak;
    }

    /** The share that has been read. */
    public double progress() {
        return Math.min(1, share.applyAsDouble(count));
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) < 1 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
        int read = count == end ? -1 : in.read(buffer, offset, (int) Math.min(length, end - count));
        if (expectedChecksum.isPresent() && read > 0) {
            checksum.update(buffer, offset, read);
        }
        if (expectedChecksum.isPresent() && read < 0 && checksum.getValue() != expectedChecksum.getAsLong()) {
            throw new ZipException(Messages.ITS_CHECKSUM_IS_WRONG_SO_ZIP.text());
        }
        count += Math.max(0, read);
        if (count > limit) {
            throw new ZipException(Messages.IT_UNPACKS_TO_OVER_MB_AND_OVER.text(Limits.UNPACKED_RATIO));
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        try (owner) {
            in.close();
        }
    }
}
