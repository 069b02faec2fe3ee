package org.beachmark.launcher.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * The class-data archives, from which Java maps classes that are already parsed and verified: one for the framework,
 * and one for the {@link DirectStart}. One process records them from training runs of the quick commands, and puts each
 * in place at one stroke; the others go on without them meanwhile.
 */
final class ClassArchive {
    private static final long PATIENCE_SECONDS = 120;

    private ClassArchive() {}

    /** Records the archives, if the start script uses them and they are not those of this product and this Java. */
    static void renew(Installation installation, UserFolder user) {
        Path stamp = user.cache().resolve("classes.stamp");
        if (DirectStart.isStale(installation, user.cache())) {
            stamp.toFile().delete();
        }
        if (!Boolean.getBoolean("beachmark.classArchive") || FrameworkCache.holds(stamp, installation.stamp())) {
            return;
        }
        try {
            Optional<FileChannel> lock = FrameworkCache.tryLock(user.cache().resolve("classes.lock"));
            if (lock.isPresent()) {
                if (!FrameworkCache.holds(stamp, installation.stamp())) {
                    record(installation, user.cache());
                    // Also after a failure: a Java that cannot record one is not asked at every run.
                    Files.writeString(stamp, installation.stamp());
                }
                lock.get().close();
            }
        } catch (IOException e) {
            // The archive only saves time.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void record(Installation installation, Path cache) throws IOException, InterruptedException {
        try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(cache, "*.draft")) {
            for (Path file : abandoned) {
                Files.deleteIfExists(file);
            }
        }
        // A name of its own, since the training run of a process that was killed may still be writing.
        Path draft = cache.resolve(ProcessHandle.current().pid() + ".draft");
        if (Boolean.getBoolean("beachmark.terminal")) {
            System.err.println("beachmark: preparing quicker starts, once");
        }
        List<String> options = new ArrayList<>(trainingOptions(cache));
        options.addAll(List.of(
                "-XX:ArchiveClassesAtExit=" + draft,
                "-jar",
                installation.launcher().toString()));
        Process training = java(options, cache.resolve("classes.log"));
        try {
            Optional<Path> direct = DirectStart.prepare(installation, cache);
            if (direct.isPresent()) {
                Files.move(direct.get(), DirectStart.optionsFile(installation, cache), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            // Every command then starts the framework.
        }
        if (succeeds(training) && Files.exists(draft)) {
            // Java makes it read-only, and Windows could then never replace it.
            draft.toFile().setWritable(true);
            Files.move(draft, cache.resolve("classes.jsa"), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    static List<String> trainingOptions(Path cache) {
        return List.of(
                "-XX:TieredStopAtLevel=1", "-Dbeachmark.training=true", "-Dbeachmark.cache=" + cache.getFileName());
    }

    /** Starts the Java that runs this process. */
    static Process java(List<String> arguments, Path log) throws IOException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Waits for a process, and ends it if that takes too long. */
    static boolean succeeds(Process process) throws InterruptedException {
        try {
            return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
        } finally {
            process.destroyForcibly();
        }
    }
}
