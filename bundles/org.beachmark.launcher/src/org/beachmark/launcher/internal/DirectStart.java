package org.beachmark.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The start of a calculation without the framework: on a plain class path, from a class archive of its own. It is
 * prepared in a folder of the cache, and a file of Java's options tells the start script that it is ready.
 */
final class DirectStart {
    private static final String FOLDER = "beachmark.direct";
    private static final String STAMP = "stamp";

    /** Java 17 archives no class from a path that a URL would encode, and a file of options takes these as they are. */
    private static final String PLAIN_PATH = "[\\w./+-]+";

    /**
     * The optimising compiler would spend the first second on code that only the start runs, while the loops of the
     * calculation wait for their turn. These are about ten times its usual thresholds. It also spends most of its time
     * on copying what it has compiled already into each caller, and the last option limits that.
     */
    private static final List<String> COMPILER = List.of(
            "-XX:Tier4InvocationThreshold=60000",
            "-XX:Tier4MinInvocationThreshold=2000",
            "-XX:Tier4CompileThreshold=150000",
            "-XX:Tier4BackEdgeThreshold=300000",
            "-XX:InlineSmallCode=1000");

    /** An archive that is mapped where it was made need not have each of its pointers moved. */
    private static final List<String> MAPPING =
            List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0");

    /**
     * Sampling makes much short-lived garbage. Left alone, Java spreads it over hundreds of megabytes, which are
     * slow to fetch from the system. With more cores than these, it needs that room.
     */
    private static final int FEW_CORES = 4;

    private static final int YOUNG_MEGABYTES_PER_CORE = 16;

    /** From this release of Java, a library that loads native code is warned of unless it has been allowed. */
    private static final int GUARDS_NATIVE_CODE = 22;

    private DirectStart() {}

    /** The folder that this process was started from, if all in it is there, and is for this product and this Java. */
    static Optional<Path> offered(Installation installation) {
        String folder = System.getProperty(FOLDER, "");
        if (folder.isEmpty() || !FrameworkCache.holds(Path.of(folder, STAMP), installation.stamp())) {
            return Optional.empty();
        }
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (!new File(jar).isFile()) {
                return Optional.empty();
            }
        }
        return Optional.of(Path.of(folder));
    }

    /** Whether this process was started with options that are no longer good, and that nobody has replaced since. */
    static boolean isStale(Installation installation, Path cache) {
        String folder = System.getProperty(FOLDER, "");
        try {
            return !folder.isEmpty()
                    && offered(installation).isEmpty()
                    && Files.readAllLines(optionsFile(installation, cache)).contains("-D" + FOLDER + "=" + folder);
        } catch (IOException e) {
            return false;
        }
    }

    /** Runs a command, and returns its status. */
    static int run(Path folder, String[] arguments) throws ReflectiveOperationException {
        Object status = Class.forName("org.beachmark.cli.internal.DirectShell")
                .getMethod("run", String[].class, Path.class)
                .invoke(null, arguments, folder);
        return status instanceof Integer number ? number : 1;
    }

    /** It has the launcher's name, so that no script finds the options of another version in the same place. */
    static Path optionsFile(Installation installation, Path cache) {
        return cache.resolve("direct-" + installation.launcher().getFileName() + ".options");
    }

    /** Clears out earlier ones, and prepares a folder. Gives a draft of its options, if the start can be had. */
    static Optional<Path> prepare(Installation installation, Path cache) throws IOException, InterruptedException {
        Files.deleteIfExists(optionsFile(installation, cache));
        try (DirectoryStream<Path> earlier = Files.newDirectoryStream(cache, "direct-*")) {
            for (Path path : earlier) {
                UserFolder.delete(path);
            }
        }
        if (!(installation.folder() + "/" + cache).matches(PLAIN_PATH)) {
            return Optional.empty();
        }
        Path folder = Files.createDirectory(
                cache.resolve("direct-" + ProcessHandle.current().pid()));
        List<String> jars = new ArrayList<>();
        ClassPath.of(installation, folder).forEach(jar -> jars.add(jar.toString()));
        Files.writeString(folder.resolve(STAMP), installation.stamp());
        List<String> options = new ArrayList<>(List.of("-cp", String.join(File.pathSeparator, jars)));
        options.add("-D" + FOLDER + "=" + folder);
        // A Java that lacks one of these fails in the training run, and then always starts the framework.
        options.addAll(COMPILER);
        options.addAll(MAPPING);
        if (jars.isEmpty() || !archive(options, folder)) {
            return Optional.empty();
        }
        int cores = Runtime.getRuntime().availableProcessors();
        if (cores <= FEW_CORES) {
            options.add("-XX:MaxNewSize=" + cores * YOUNG_MEGABYTES_PER_CORE + "m");
        }
        if (Runtime.version().feature() >= GUARDS_NATIVE_CODE) {
            options.add("--enable-native-access=ALL-UNNAMED");
        }
        return Optional.of(Files.write(folder.resolve("options"), options));
    }

    /** Lists the classes of a training run, and archives them. Adds the archive to the options. */
    private static boolean archive(List<String> options, Path folder) throws IOException, InterruptedException {
        Path list = folder.resolve("classes.list");
        List<String> training = new ArrayList<>(options);
        training.addAll(ClassArchive.trainingOptions(folder.getParent()));
        training.addAll(List.of("-XX:DumpLoadedClassList=" + list, Main.class.getName()));
        options.add("-XX:SharedArchiveFile=" + folder.resolve("classes.jsa"));
        List<String> dump = new ArrayList<>(options);
        dump.addAll(List.of("-Xshare:dump", "-XX:SharedClassListFile=" + list));
        return ClassArchive.succeeds(ClassArchive.java(training, folder.resolve("classes.log")))
                && ClassArchive.succeeds(ClassArchive.java(dump, folder.resolve("archive.log")));
    }
}
