package org.beachmark.io.internal.streams;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.eclipse.jdt.annotation.Nullable;

/** A file's bytes, through zip or gzip if its first bytes say so. */
public final class Unpacking extends InputStream {
    private static final int START_BYTES = 1024;
    private final InputStream in;
    private final Closeable owner;
    private final long limit;
    /** ZipFile does not verify checksums, and a damaged record must not be counted. */
    private final OptionalLong expectedChecksum;

    private final CRC32 checksum = new CRC32();
    private final LongToDoubleFunction share;
    private long count;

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

    public static Unpacking open(Path file, String name, Context context) throws IOException {
        return open(file, members -> {
            if (members.contains("mimetype") || members.contains("[Content_Types].xml")) {
                throw new InputException(Messages.IS_DOCUMENT_BUT_NO_XLSX_WORKBOOK.text(name));
            }
            return Sheets.choose(members, Messages.FILES.text(), name, context);
        });
    }

    private static Unpacking open(Path file, ToIntFunction<List<String>> choice) throws IOException {
        if (isZip(file)) {
            ZipFile zip = zip(file);
            try {
                List<String> members = zip.stream()
                        .map(ZipEntry::getName)
                        .filter(member -> !member.endsWith("/") && !member.matches("__MACOSX/.*|(.*/)?\\.DS_Store"))
                        .toList();
                return member(zip, zip.getEntry(members.get(choice.applyAsInt(members))), zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        }
        long size = Files.size(file);
        boolean gzip = mark(file).startsWith("1f8b");
        FileChannel channel = FileChannel.open(file);
        try {
            InputStream plain = Channels.newInputStream(channel);
            InputStream in = gzip ? new GZIPInputStream(plain, 1 << 16) : plain;
            return new Unpacking(in, in, size, OptionalLong.empty(), count -> position(channel) / size);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    private static double position(FileChannel channel) {
        try {
            return channel.position();
        } catch (IOException e) {
            // It is closed once it has been read to its end.
            return Double.POSITIVE_INFINITY;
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
            throw new ZipException(Messages.ZIP_IS_DAMAGED_OR_CUT_SHORT.text(e.getMessage()));
        }
    }

    public static boolean isZip(Path file) throws IOException {
        return mark(file).matches("504b0304|504b0506");
    }

    /** A file's first four bytes, in hexadecimal. */
    public static String mark(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return HexFormat.of().formatHex(in.readNBytes(4));
        }
    }

    /** The first characters, unpacked, to know a format by; empty if they cannot be read. */
    static String start(Path file) {
        try (InputStream in = open(file, members -> 0)) {
            return new String(in.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1)
                    .replaceFirst("^(\u00ef\u00bb\u00bf|\u00ff\u00fe|\u00fe\u00ff)", "")
                    .replace("\0", "");
        } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
            return "";
        }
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
        int read = in.read(buffer, offset, length);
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
