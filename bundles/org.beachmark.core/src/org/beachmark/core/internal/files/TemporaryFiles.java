package org.beachmark.core.internal.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/** The hidden files in which new content grows until it is whole. None outlives an orderly end, such as by Ctrl-C. */
final class TemporaryFiles {
    private static final Set<Path> OPEN = new HashSet<>();
    private static boolean hooked;
    private static boolean ending;

    private TemporaryFiles() {}

    /** A new, empty draft beside a file. */
    static synchronized Path create(Path target) throws IOException {
        if (!hooked) {
            hooked = true;
            try {
                Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::end, "beachmark-drafts"));
            } catch (IllegalStateException e) {
                ending = true;
            }
        }
        if (ending) {
            throw new IOException(Messages.PROGRAM_IS_ENDING.text());
        }
        Path draft = Files.createFile(target.resolveSibling(".beachmark-" + UUID.randomUUID() + ".tmp"));
        OPEN.add(draft);
        return draft;
    }

    /** Deletes a draft, unless it has been moved into place. */
    static synchronized void discard(Path draft) throws IOException {
        OPEN.remove(draft);
        Files.deleteIfExists(draft);
    }

    /** Deletes the drafts that a killed process left in a folder, once they have lain untouched for a day. */
    static void sweep(Path folder) throws IOException {
        FileTime stale = FileTime.from(Instant.now().minus(Duration.ofDays(1)));
        try (DirectoryStream<Path> drafts =
                Files.newDirectoryStream(folder, ".beachmark-????????-????-????-????-????????????.tmp")) {
            for (Path draft : drafts) {
                if (Files.getLastModifiedTime(draft).compareTo(stale) < 0) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
    }

    private static synchronized void end() {
        ending = true;
        OPEN.forEach(draft -> draft.toFile().delete());
    }
}
