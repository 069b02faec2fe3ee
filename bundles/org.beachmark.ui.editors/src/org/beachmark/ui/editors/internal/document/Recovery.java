package org.beachmark.ui.editors.internal.document;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.eclipse.core.runtime.Platform;

/**
 * A copy of a study's unsaved edits, in the user's folder. Beside it a locked file has the study's folder, its file,
 * that file's stamp and the study's name, a line each. If nobody holds the lock, the window that made the copy has
 * crashed.
 */
public final class Recovery {
    private static final String PLACE = ".place";

    private final Path copy = folder().resolve(UUID.randomUUID() + StudyFile.EXTENSION);
    private Optional<FileChannel> place = Optional.empty();

    private static Path folder() {
        return Settings.folder().resolve("recovery");
    }

    private static Path placeOf(Path copy) {
        return copy.resolveSibling(copy.getFileName() + PLACE);
    }

    /** The copies that crashed windows have left. */
    public static List<StudyInput> orphans() {
        File[] files = folder().toFile().listFiles((parent, name) -> name.endsWith(StudyFile.EXTENSION));
        return files == null
                ? List.of()
                : Arrays.stream(files)
                        .sorted()
                        .flatMap(file -> orphan(file.toPath()).stream())
                        .toList();
    }

    private static Optional<StudyInput> orphan(Path copy) {
        try (FileChannel channel = FileChannel.open(placeOf(copy), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            if (channel.tryLock() == null) {
                return Optional.empty();
            }
            List<String> lines = new String(
                            java.nio.channels.Channels.newInputStream(channel).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            // Release 0.1.0 wrote only the first two lines. Without a stamp, the file counts as changed.
            Optional<Path> file = line(lines, 1).map(Path::of);
            String name = line(lines, 3)
                    .or(() -> file.map(known -> known.getFileName().toString()))
                    .orElse("recovered" + StudyFile.EXTENSION);
            Optional<String> stamp = Optional.of(line(lines, 2).orElse(""));
            return line(lines, 0)
                    .map(folder ->
                            new StudyInput(StudyInput.Origin.RECOVERY, copy, Path.of(folder), file, name, stamp));
        } catch (IOException | OverlappingFileLockException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> line(List<String> lines, int index) {
        return lines.stream().skip(index).findFirst().filter(line -> !line.isEmpty());
    }

    /** Writes the copy, and says whether it could. */
    boolean keep(StudyDocument document) {
        try {
            if (place.isEmpty()) {
                Files.createDirectories(folder());
                place = Optional.of(
                        FileChannel.open(placeOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
                place.get().lock();
            }
            String lines = String.join(
                    "\n",
                    document.folder().toString(),
                    document.file().map(Path::toString).orElse(""),
                    document.knownStamp(),
                    document.suggestion().getFileName().toString());
            place.get().truncate(0).write(StandardCharsets.UTF_8.encode(lines), 0);
            StudyFile.save(document.study(), copy);
            return true;
        } catch (IOException | InputException e) {
            return false;
        }
    }

    /** Once the edits are saved or given up. */
    void discard() {
        try {
            if (place.isPresent()) {
                place.get().close();
            }
        } catch (IOException e) {
            Platform.getLog(Recovery.class).warn(Messages.RECOVERY_FILE_WAS_NOT_CLOSED.text(), e);
        }
        place = Optional.empty();
        delete(copy);
    }

    static void delete(Path copy) {
        Stream.of(copy, placeOf(copy)).forEach(file -> file.toFile().delete());
    }
}
