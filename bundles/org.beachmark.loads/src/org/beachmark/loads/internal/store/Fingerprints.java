package org.beachmark.loads.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import org.beachmark.core.Progress;

/** Tells whether a file has changed. */
public final class Fingerprints {
    /** A file that changed so lately could change again within one tick of its file system's clock. */
    private static final Duration UNSETTLED = Duration.ofSeconds(2);

    private Fingerprints() {}

    /**
     * What a file system says of a file without its being read.
     *
     * @param telling whether any later change of the file is sure to change the text
     */
    public record Stamp(String text, boolean telling) {}

    /** A program can set the time of modification back, but not that of the last change. Windows has no such time. */
    public static Stamp stamp(Path file) {
        try {
            String plain = Files.size(file) + " " + Files.getLastModifiedTime(file);
            if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
                return new Stamp(plain, false);
            }
            FileTime changed = (FileTime) Files.getAttribute(file, "unix:ctime");
            return new Stamp(
                    plain + " " + changed + " " + Files.getAttribute(file, "unix:ino"),
                    changed.toInstant().isBefore(Instant.now().minus(UNSETTLED)));
        } catch (IOException e) {
            return new Stamp("", false);
        }
    }

    /** SHA-256 of a file's content, in hexadecimal. */
    public static String checksum(Path file, Progress progress) throws IOException {
        MessageDigest digest = sha256();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                progress.checkCancelled();
                digest.update(buffer, 0, count);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** 96 bits of a text's SHA-256, for the name of a file. */
    static String shortOf(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)), 0, 12);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
