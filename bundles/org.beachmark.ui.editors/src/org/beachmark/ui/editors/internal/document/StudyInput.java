package org.beachmark.ui.editors.internal.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.ui.editors.internal.widgets.Icons;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/**
 * A study as the workbench's editors know it. Two inputs of one file are equal; a study without a file is only itself.
 */
public final class StudyInput extends PlatformObject implements IEditorInput {
    /** Where a study comes from. */
    public enum Origin {
        FILE,
        EXAMPLE,
        TEMPLATE,
        RECOVERY
    }

    private final Origin origin;
    private final Path source;
    private final Path folder;
    private final Optional<Path> file;
    private final String name;
    private final Optional<String> stamp;

    /** It is read from {@code source}, has its paths relative to {@code folder}, and is saved to {@code file}. */
    public StudyInput(Origin origin, Path source, Path folder, Optional<Path> file) {
        this(origin, source, folder, file, file.orElse(source).getFileName().toString(), Optional.empty());
    }

    /** {@code stamp} is that of the file from which the source was edited, where those two differ. */
    StudyInput(Origin origin, Path source, Path folder, Optional<Path> file, String name, Optional<String> stamp) {
        this.origin = origin;
        this.source = source;
        this.folder = folder;
        this.file = file;
        this.name = name;
        this.stamp = stamp;
    }

    /** A study without a file takes a number if its name is among those. */
    public StudyInput unlike(Collection<String> names) {
        String free = name;
        for (int number = 2; file.isEmpty() && names.contains(free); number++) {
            free = name.replace(StudyFile.EXTENSION, "") + "-" + number + StudyFile.EXTENSION;
        }
        return free.equals(name) ? this : new StudyInput(origin, source, folder, file, free, stamp);
    }

    Optional<String> stamp() {
        return stamp;
    }

    public static StudyInput of(Path file) {
        return new StudyInput(Origin.FILE, file, DataFiles.folderOf(file), Optional.of(file));
    }

    Origin origin() {
        return origin;
    }

    public Path source() {
        return source;
    }

    Path folder() {
        return folder;
    }

    public Optional<Path> file() {
        return file;
    }

    @Override
    public boolean exists() {
        return Files.exists(source);
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.of("study");
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return file.map(Path::toString).orElse(Messages.NOT_SAVED_YET.text());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || other instanceof StudyInput input
                        && origin == Origin.FILE
                        && input.origin == origin
                        && file.equals(input.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
