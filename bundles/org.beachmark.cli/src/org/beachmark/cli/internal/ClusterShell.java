package org.beachmark.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.beachmark.cli.internal.cluster.Cluster;

/** The entry point of a process that drives a cluster. Spark's jar calls it, on a class path without Eclipse. */
public final class ClusterShell {
    private ClusterShell() {}

    /**
     * Runs a command, and returns its exit status.
     *
     * @param connect see {@link Cluster#Cluster}
     */
    public static int run(
            String[] arguments,
            BiFunction<String, Runnable, BiFunction<byte[], List<byte[]>, Iterator<byte[]>>> connect) {
        Shell shell = new Shell(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Path.of(""), Optional.of(new Cluster(connect)));
        return shell.execute(arguments);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}
