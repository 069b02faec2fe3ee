package org.beachmark.runtime.internal.files;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;

/** The files that one text names: paths parted by semicolons, each with * or ? in its last part if need be. */
public final class FileNames {
    static final String SEPARATOR = "; ";
    private static final int MAX_FILES = 100_000;
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private FileNames() {}

    /** The paths as typed. A file whose own name holds a semicolon comes first. */
    public static List<String> typed(Path folder, String text) {
        return exists(folder, text)
                ? List.of(text)
                : Arrays.stream(text.split("; |\\R"))
                        .map(String::strip)
                        .filter(path -> !path.isEmpty())
                        .toList();
    }

    /** The files, with the matches of each pattern in the order of their names: day-9 before day-10. */
    public static List<String> expanded(Path folder, String text) {
        List<String> names = new ArrayList<>();
        for (String path : typed(folder, text)) {
            names.addAll(isPattern(folder, path) ? matches(folder, path) : List.of(path));
            if (names.size() > MAX_FILES) {
                throw new InputException(Messages.NAMES_TOO_MANY_FILES_LIMIT.text(MAX_FILES));
            }
        }
        return names;
    }

    /** The paths of a text, each with its folder changed. */
    public static String allMoved(String text, Path from, Path to) {
        return DataFiles.join(
                typed(from, text).stream().map(path -> moved(path, from, to)).toList());
    }

    /** A path with its folder changed, and a pattern in its last part kept. */
    private static String moved(String path, Path from, Path to) {
        if (!isPattern(from, path)) {
            return DataFiles.relative(to, SafeFiles.resolve(from, path));
        }
        String moved = DataFiles.relative(to, SafeFiles.resolve(from, path.substring(0, lastPart(path)) + "x"));
        return moved.substring(0, moved.length() - 1) + path.substring(lastPart(path));
    }

    /** Whether a path leads to a file, or would match it once it is written. */
    public static boolean covers(Path folder, String path, Path file) {
        if (!isPattern(folder, path)) {
            return SafeFiles.isSame(file, SafeFiles.resolve(folder, path));
        }
        String name = String.valueOf(file.getFileName());
        return pattern(path).matcher(name).matches()
                && SafeFiles.isSame(file, SafeFiles.resolve(folder, path.substring(0, lastPart(path)) + name));
    }

    private static boolean isPattern(Path folder, String path) {
        return path.substring(lastPart(path)).matches(".*[*?].*") && !exists(folder, path);
    }

    private static boolean exists(Path folder, String path) {
        try {
            return Files.exists(folder.resolve(path));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static int lastPart(String path) {
        return Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1;
    }

    private static Pattern pattern(String path) {
        return Pattern.compile("(?!\\.)"
                + Pattern.quote(path.substring(lastPart(path)).replaceAll("\\*+", "*"))
                        .replace("*", "\\E.*\\Q")
                        .replace("?", "\\E.\\Q"));
    }

    private static List<String> matches(Path folder, String path) {
        String parent = path.substring(0, lastPart(path));
        List<String> found;
        try (Stream<Path> files = Files.list(SafeFiles.resolve(folder, parent))) {
            found = files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .filter(pattern(path).asMatchPredicate())
                    .limit(MAX_FILES + 1L)
                    .sorted(Comparator.comparing(FileNames::padded).thenComparing(Comparator.naturalOrder()))
                    .map(name -> parent + name)
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(Messages.FOLDER_OF_DOES_NOT_EXIST_OR_MAY.text(path));
        }
        if (found.isEmpty()) {
            throw new InputException(Messages.NO_FILE_MATCHES.text(path));
        }
        return found;
    }

    /** A name in a form that sorts by its numbers: day-9 before day-10. */
    public static String padded(String name) {
        return DIGITS.matcher(name)
                .replaceAll(run -> "0".repeat(Math.max(0, 20 - run.group().length())) + run.group());
    }
}
