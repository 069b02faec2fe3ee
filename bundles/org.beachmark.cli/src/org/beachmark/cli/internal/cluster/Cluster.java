package org.beachmark.cli.internal.cluster;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiFunction;
import org.beachmark.cli.internal.flags.Terminal;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.ClassPathExtensions;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.outcomes.Problem;
import org.beachmark.runtime.internal.remote.RemoteWorkers;
import org.beachmark.runtime.internal.tasks.Workers;

/** Spark, as the command line sees it from inside the driver. They share no classes but Java's own. */
public final class Cluster {
    private final BiFunction<String, Runnable, BiFunction<byte[], List<byte[]>, Iterator<byte[]>>> connect;

    /**
     * A cluster that is not started before it has work.
     *
     * @param connect takes a master's URL, empty for that of spark-submit, and what to do if no worker turns up. It
     *     gives the function of {@link RemoteWorkers}, whose replies throw a RejectedExecutionException if Spark fails.
     */
    public Cluster(BiFunction<String, Runnable, BiFunction<byte[], List<byte[]>, Iterator<byte[]>>> connect) {
        this.connect = connect;
    }

    /** The product's contributions and those of the plug-ins, as each worker has them. */
    public Catalog catalog() {
        return new Catalog(new ClassPathExtensions(Cluster.class.getClassLoader()));
    }

    public Workers workers(Optional<Master> master, Terminal terminal) {
        BiFunction<byte[], List<byte[]>, Iterator<byte[]>> spark = connect.apply(
                master.map(Master::url).orElse(""), () -> note(Messages.WAITS_FOR_WORKERS.text(), terminal));
        return new RemoteWorkers(
                (order, items) -> explained(spark.apply(order, items)),
                () -> note(Messages.FILES_ARE_READ_IN_DRIVER.text(), terminal));
    }

    private static void note(String sentence, Terminal terminal) {
        terminal.err().println("beachmark: " + sentence);
        terminal.err().flush();
    }

    private static Iterator<byte[]> explained(Iterator<byte[]> replies) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return replies.hasNext();
            }

            @Override
            public byte[] next() {
                try {
                    return replies.next();
                } catch (RejectedExecutionException e) {
                    String sentence = Messages.SPARK_FAILED.text(e.getMessage());
                    throw new Origin.Failure(new Problem(Problem.Kind.DEFECT, "", "--master", "", sentence));
                }
            }
        };
    }
}
