package org.beachmark.launcher.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * The class-data archive, from which Java maps classes that are already parsed and verified. One process records it
 * from a training run of the quick commands, and puts it in place at one stroke; the others go on without it meanwhile.
 */
final class ClassArchive {
    private static final long PATIENCE_SECONDS = 120;

    private ClassArchive() {}

    /** Records the archive, if the start script uses one and it is not that of this product and this Java. */
    static void renew(Installation installation, UserFolder user) {
        Path stamp = user.cache().resolve("classes.stamp");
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
        Process training = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:ArchiveClassesAtExit=" + draft,
                        "-XX:TieredStopAtLevel=1",
                        "-Dbeachmark.training=true",
                        "-Dbeachmark.cache=" + cache.getFileName(),
                        "-jar",
                        installation.launcher().toString())
                .redirectErrorStream(true)
                .redirectOutput(cache.resolve("classes.log").toFile())
                .start();
        if (training.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && training.exitValue() == 0 && Files.exists(draft)) {
            // Java makes it read-only, and Windows could then never replace it.
            draft.toFile().setWritable(true);
            Files.move(draft, cache.resolve("classes.jsa"), StandardCopyOption.ATOMIC_MOVE);
        }
        training.destroyForcibly();
    }
}
