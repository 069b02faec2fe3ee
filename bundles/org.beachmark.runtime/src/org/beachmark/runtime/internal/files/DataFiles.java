package org.beachmark.runtime.internal.files;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.TableReader;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;

/** Opens data files, by paths relative to a folder. */
public final class DataFiles {
    private DataFiles() {}

    public static DataTable open(List<TableReader> readers, Path folder, Parameter<String> parameter, Context context) {
        String name = context.values().get(parameter);
        if (parameter.type() == TextType.TABLE) {
            return openTyped(readers, inLines(name), parameter, context);
        }
        List<String> names;
        try {
            names = FileNames.expanded(folder, name);
            names.forEach(one -> SafeFiles.checkReadable(
                    SafeFiles.resolve(folder, one), one, Messages.DATA_FILE_WITH_ROWS_OF_NUMBERS.text()));
        } catch (InputException e) {
            throw parameter.fault(e.getMessage());
        }
        return new JoinedTable(
                folder, names, one -> read(readers, SafeFiles.resolve(folder, one), one, parameter, context));
    }

    /** A table on one line, as in "1,10; 2,100", has its rows parted by semicolons. */
    private static String inLines(String rows) {
        boolean listed = rows.lines().count() == 1 && Stream.of(rows.split(";")).allMatch(row -> row.contains(","));
        return listed ? rows.replaceAll(" *; *", "\n") : rows;
    }

    /** Typed rows go through a scratch file, so that they are read exactly as a file would be. */
    private static DataTable openTyped(
            List<TableReader> readers, String rows, Parameter<String> parameter, Context context) {
        try {
            Path scratch = Files.createTempFile("beachmark-", ".txt");
            try {
                return read(readers, Files.writeString(scratch, rows), Messages.TABLE.text(), parameter, context);
            } finally {
                // Where an open file cannot be deleted, it goes at the end.
                if (!scratch.toFile().delete()) {
                    scratch.toFile().deleteOnExit();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DataTable read(
            List<TableReader> readers, Path file, String name, Parameter<String> parameter, Context context) {
        try {
            for (TableReader.Fit fit : List.of(TableReader.Fit.CERTAIN, TableReader.Fit.POSSIBLE)) {
                for (TableReader reader : readers) {
                    if (reader.fit(file) == fit) {
                        return reader.open(file, name, context);
                    }
                }
            }
        } catch (IOException e) {
            throw parameter.fault(Messages.CANNOT_BE_READ.text(
                    name, Objects.toString(e.getMessage(), Messages.IT_ENDS_TOO_SOON.text())));
        }
        throw parameter.fault(Messages.IS_IN_NO_FORMAT_THAT_INSTALLED.text(name));
    }

    /** Several paths as the text of one parameter. */
    public static String join(List<String> paths) {
        return String.join(FileNames.SEPARATOR, paths);
    }

    /** The folder against which a study file's paths are read. */
    public static Path folderOf(Path studyFile) {
        return real(studyFile).getParent();
    }

    /** A file's path as a study in that folder holds it. */
    public static String relative(Path folder, Path file) {
        Path from = real(folder);
        Path to = real(file.toAbsolutePath().getParent()).resolve(file.getFileName());
        return (from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** With links followed, as far as the path exists: ".." in a study must mean what the system takes it to mean. */
    private static Path real(Path path) {
        Path whole = path.toAbsolutePath();
        try {
            return whole.toRealPath();
        } catch (IOException e) {
            return whole.getParent() == null
                    ? whole
                    : real(whole.getParent()).resolve(whole.getFileName()).normalize();
        }
    }
}
