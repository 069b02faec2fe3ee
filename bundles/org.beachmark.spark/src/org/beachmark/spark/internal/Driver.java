package org.beachmark.spark.internal;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiFunction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The connection to Spark. It is made when the first work comes, so bad input is refused without waiting for it. */
final class Driver implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private static final Map<String, String> DEFAULTS = Map.of(
            "spark.app.name", "Beachmark",
            "spark.ui.enabled", "false",
            "spark.ui.showConsoleProgress", "false",
            // Spark keeps these for its web page even when that is off.
            "spark.ui.retainedJobs", "20",
            "spark.ui.retainedStages", "20",
            // In an ASCII locale Java cannot open a file whose name has other letters.
            "spark.executorEnv.LC_ALL", "C.UTF-8");

    private final List<Path> jars;
    private final ClassLoader sparkLoader = Thread.currentThread().getContextClassLoader();
    private Optional<JavaSparkContext> context = Optional.empty();
    private Optional<Runnable> waiting = Optional.empty();
    private String master = "";

    /** Something that is done with Spark. */
    interface Step<T> {
        T on(JavaSparkContext spark) throws ExecutionException, InterruptedException;
    }

    Driver(List<Path> jars) {
        this.jars = jars;
    }

    /**
     * The function that takes an order and its items, and gives the replies.
     *
     * @param url empty for the master that spark-submit was given
     * @param withoutWorkers is run once, if work has waited long and there is no worker
     */
    BiFunction<byte[], List<byte[]>, Iterator<byte[]>> connect(String url, Runnable withoutWorkers) {
        master = url;
        waiting = Optional.of(withoutWorkers);
        List<String> names =
                jars.stream().map(jar -> jar.getFileName().toString()).toList();
        String language = Locale.getDefault().getLanguage();
        return (order, items) -> new Replies(this, new Task(order, names, language), items);
    }

    /** @throws RejectedExecutionException with Spark's reason, if it cannot start or gives up */
    <T> T onSpark(Step<T> step) {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(sparkLoader);
        try {
            if (context.isEmpty()) {
                start();
            }
            return step.on(context.orElseThrow());
        } catch (ExecutionException e) {
            throw rejected(Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw rejected(e);
        } catch (Exception | LinkageError e) {
            // Scala throws checked exceptions that it has not declared.
            throw rejected(e);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    /** Spark's messages go on with a stack trace. */
    private static RejectedExecutionException rejected(Throwable cause) {
        String message = Objects.toString(cause.getMessage(), "");
        String line = message.lines().findFirst().orElse(cause.toString());
        return new RejectedExecutionException(line.replaceFirst("[.:\\s]+$", ""), cause);
    }

    void checkWorkers() {
        JavaSparkContext spark = context.orElseThrow();
        // The driver is listed among the executors.
        if (!spark.isLocal() && spark.sc().statusTracker().getExecutorInfos().length < 2) {
            waiting.ifPresent(Runnable::run);
            waiting = Optional.empty();
        }
    }

    private void start() throws IOException {
        JavaSparkContext spark = new JavaSparkContext(configuration());
        context = Optional.of(spark);
        if (!spark.isLocal()) {
            spark.addJar(Main.ownJar().toUri().toString());
            jars.forEach(jar -> spark.addFile(jar.toUri().toString()));
        }
    }

    private SparkConf configuration() throws IOException {
        SparkConf conf = new SparkConf();
        if (!master.isEmpty()) {
            conf.setMaster(master);
        }
        Properties own = usersDefaults();
        own.stringPropertyNames()
                .forEach(key -> conf.setIfMissing(key, own.getProperty(key, "").strip()));
        DEFAULTS.forEach(conf::setIfMissing);
        if (conf.get("spark.master", "").matches("local(\\[.*)?")) {
            conf.set("spark.driver.bindAddress", LOOPBACK).set("spark.driver.host", LOOPBACK);
            conf.set("spark.ui.enabled", "false");
        }
        return conf;
    }

    /** Those that spark-submit would read. It has read them already if it started this process. */
    private static Properties usersDefaults() throws IOException {
        Properties defaults = new Properties();
        Map<String, String> variables = System.getenv();
        Path file = Path.of(
                variables.getOrDefault("SPARK_CONF_DIR", variables.get("SPARK_HOME") + "/conf"), "spark-defaults.conf");
        if (!Boolean.getBoolean("SPARK_SUBMIT") && Files.isRegularFile(file)) {
            try (Reader in = Files.newBufferedReader(file)) {
                defaults.load(in);
            }
        }
        return defaults;
    }

    @Override
    public void close() {
        context.ifPresent(JavaSparkContext::close);
    }
}
