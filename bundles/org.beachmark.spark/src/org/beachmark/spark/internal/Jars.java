package org.beachmark.spark.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Gathers the jars of the product and its plug-ins in one folder, under plain names, for Spark to hand out. */
final class Jars {
    private final Path folder;
    private final List<Path> copies = new ArrayList<>();

    Jars(Path folder) {
        this.folder = folder;
    }

    List<Path> all() {
        return List.copyOf(copies);
    }

    /** A jar with those inside it, or an installation's folder of them without the window and Eclipse's platform. */
    void add(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            Files.copy(path, next());
            addInner(path);
            return;
        }
        Pattern leftOut = leftOut();
        try (Stream<Path> files = Files.list(path)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".jar") && !leftOut.matcher(name).find()) {
                    add(file);
                }
            }
        }
    }

    /** The jars inside a jar: the product in the jar for spark-submit, or a plug-in's own libraries. */
    void addInner(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry :
                    zip.stream().<ZipEntry>map(Objects::requireNonNull).toList()) {
                if (entry.getName().endsWith(".jar")) {
                    Files.copy(zip.getInputStream(entry), next());
                }
            }
        }
    }

    private Path next() {
        Path copy = folder.resolve("beachmark-" + copies.size() + ".jar");
        copy.toFile().deleteOnExit();
        copies.add(copy);
        return copy;
    }

    /** The script that makes the jar for spark-submit reads the same patterns. */
    private static Pattern leftOut() throws IOException {
        try (InputStream in = Objects.requireNonNull(Jars.class.getResourceAsStream("left-out.txt"))) {
            String patterns = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return Pattern.compile(patterns.lines().collect(Collectors.joining("|")));
        }
    }
}
