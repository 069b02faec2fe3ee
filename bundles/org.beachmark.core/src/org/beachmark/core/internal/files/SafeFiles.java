package org.beachmark.core.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import org.beachmark.core.InputException;

/** Reads and writes that fail with a plain message, and never leave half a file. */
public final class SafeFiles {
    private SafeFiles() {}

    /** Fills a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes all of it. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** A typed path, against the folder that it is relative to. */
    public static Path resolve(Path folder, String path) {
        try {
            return folder.resolve(path);
        } catch (InvalidPathException e) {
            throw new InputException(Messages.IS_NOT_PATH.text(path, e.getReason()));
        }
    }

    /**
     * Checks that a file can be read and holds something.
     *
     * @param expected what it should be, such as "a study"
     */
    public static void checkReadable(Path file, String name, String expected) {
        String fault;
        if (!Files.exists(file)) {
            String whole = file.toAbsolutePath().normalize().toString();
            fault = whole.equals(name) ? Messages.DOES_NOT_EXIST.text() : Messages.DOES_NOT_EXIST_LOOKED.text(whole);
        } else if (!Files.isRegularFile(file)) {
            fault = Files.isDirectory(file) ? Messages.IS_FOLDER.text() : Messages.IS_NOT_ORDINARY_FILE.text();
        } else if (!Files.isReadable(file)) {
            fault = Messages.MAY_NOT_BE_READ.text();
        } else if (file.toFile().length() == 0) {
            fault = Messages.IS_EMPTY.text();
        } else {
            return;
        }
        throw new InputException(Messages.GIVE.text(name, fault, expected));
    }

    /** Checks that a file could be written. */
    public static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(Messages.IS_NOT_ORDINARY_FILE_GIVE_NAME.text(file));
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(Messages.CANNOT_BE_WRITTEN_THERE_IS_NO.text(file, folder));
        }
        if (!Files.isWritable(folder) || Files.exists(file) && !Files.isWritable(file)) {
            throw new InputException(Messages.CANNOT_BE_WRITTEN_IT.text(file));
        }
    }

    /** Whether two paths lead to one file, be it there yet or not. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(
                    one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException e) {
            return false;
        }
    }

    /** Replaces a file at one stroke, keeping its permissions; on failure the old content stands. */
    public static void write(Path file, byte[] content) {
        write(file, out -> out.write(content));
    }

    /** The same, for content that is made as it is written. */
    public static void write(Path file, Content content) {
        checkWritable(file);
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            Path draft = TemporaryFiles.create(target);
            try {
                try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                    }
                    content.writeTo(Channels.newOutputStream(channel));
                    channel.force(true);
                } catch (UncheckedIOException e) {
                    throw new IOException(e.getCause().getMessage(), e);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                TemporaryFiles.discard(draft);
            }
            settle(target.getParent());
        } catch (IOException e) {
            String reason = e instanceof FileSystemException fault
                    ? Objects.toString(fault.getReason(), Messages.ITS_FOLDER_IS_READ_ONLY_OR_GONE.text())
                    : e.getMessage();
            throw new InputException(Messages.CANNOT_BE_WRITTEN.text(file, reason));
        }
    }

    /** Makes the new name last through a power cut, where the system can, and tidies up. */
    private static boolean settle(Path folder) {
        try {
            TemporaryFiles.sweep(folder);
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
            return true;
        } catch (IOException e) {
            // The file itself is in place.
            return false;
        }
    }
}
