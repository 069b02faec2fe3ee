package org.beachmark.layout;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.testing.Checks;

/** One bundle of the checkout, by its name after "org.beachmark.". */
record Bundle(String name) {
    private static final String PREFIX = "org.beachmark.";

    private static final List<Bundle> ALL = listed();
    private static final Map<String, List<Source>> SOURCES = new ConcurrentHashMap<>();
    private static final Pattern REFERENCE =
            Pattern.compile("(?m)^import (?:static )?([\\w.]+);|[ (<]((?:org|com)\\.[a-z.]+[A-Z]\\w*)");

    /** One source file, with the package that it is in. */
    record Source(Path file, String packageName, String text) {
        /** The types that it imports or names in full. */
        Stream<String> references() {
            return REFERENCE.matcher(text).results().map(found -> Objects.toString(found.group(1), found.group(2)));
        }

        /** The project's own packages among them. */
        Stream<String> ownPackages() {
            return references()
                    .filter(type -> type.startsWith(PREFIX))
                    .map(type -> type.replaceFirst("\\.[A-Z].*", ""));
        }
    }

    static List<Bundle> all() {
        return ALL;
    }

    private static List<Bundle> listed() {
        return Arrays.stream(Checks.CHECKOUT.resolve("bundles").toFile().list())
                .filter(folder -> folder.startsWith(PREFIX))
                .sorted()
                .map(folder -> new Bundle(folder.substring(PREFIX.length())))
                .toList();
    }

    /** The bundle that a package belongs to. */
    static Bundle of(String packageName) {
        return all().stream()
                .filter(bundle -> (packageName + ".").startsWith(PREFIX + bundle.name + "."))
                .findFirst()
                .orElseThrow();
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path folder() {
        return Checks.CHECKOUT.resolve("bundles").resolve(PREFIX + name);
    }

    /** The files under src whose names end so. */
    List<Path> files(String ending) {
        try (Stream<Path> files = Files.walk(folder().resolve("src"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Source> sources() {
        return SOURCES.computeIfAbsent(
                name,
                key -> files(".java").stream()
                        .map(file -> new Source(file, packageOf(file), read(file)))
                        .toList());
    }

    String packageOf(Path file) {
        return folder().resolve("src").relativize(file.getParent()).toString().replace(File.separatorChar, '.');
    }

    /** The clauses of a header of its manifest, without their quoted values. The jar for Spark is no OSGi bundle. */
    List<String> header(String header) {
        if (name.equals("spark")) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(folder().resolve("META-INF/MANIFEST.MF"))) {
            String value = new Manifest(in).getMainAttributes().getValue(header);
            return value == null
                    ? List.of()
                    : List.of(value.replaceAll("\"[^\"]*\"", "").split(","));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The project's bundles that it requires. */
    List<String> required() {
        return header("Require-Bundle").stream()
                .filter(id -> id.startsWith(PREFIX))
                .map(id -> id.substring(PREFIX.length()))
                .toList();
    }

    /** The packages that it exports to everyone. */
    List<String> publicPackages() {
        return header("Export-Package").stream()
                .filter(export -> !export.contains("x-friends"))
                .map(export -> export.split(";")[0])
                .toList();
    }
}
