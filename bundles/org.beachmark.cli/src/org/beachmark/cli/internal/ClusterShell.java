package org.beachmark.cli.internal;

import java.io.FileDescriptor;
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
        Cluster cluster = new Cluster(connect);
        Shell shell = new Shell(
                Shell.writer(FileDescriptor.out),
                Shell.writer(FileDescriptor.err),
                Path.of(""),
                cluster::catalog,
                Optional.of(cluster));
        return shell.execute(arguments);
    }
}
