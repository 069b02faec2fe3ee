package org.beachmark.spark.internal;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The product's classes in this process. Their loader sees Java and their own jars, and nothing of Spark's. */
final class Product {
    private static Optional<Product> loaded = Optional.empty();

    private final ClassLoader loader;
    private Optional<BiFunction<byte[], byte[], byte[]>> worker = Optional.empty();

    private Product(List<Path> jars) {
        loader = new URLClassLoader(
                jars.stream().map(Product::url).toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** It is loaded once, so the tasks of a local master use the driver's. */
    static synchronized Product of(Supplier<List<Path>> jars) {
        if (loaded.isEmpty()) {
            loaded = Optional.of(new Product(jars.get()));
        }
        return loaded.get();
    }

    private static URL url(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The language that a command line asks for. */
    String language(String[] arguments) throws ReflectiveOperationException {
        return (String) loader.loadClass("org.beachmark.launcher.internal.Language")
                .getMethod("of", String[].class)
                .invoke(null, (Object) arguments);
    }

    /** Runs a command line, and returns its exit status. */
    int run(String[] arguments, Driver driver) throws ReflectiveOperationException {
        BiFunction<String, Runnable, BiFunction<byte[], List<byte[]>, Iterator<byte[]>>> connect = driver::connect;
        return (Integer) inside(() -> loader.loadClass("org.beachmark.cli.internal.ClusterShell")
                .getMethod("run", String[].class, BiFunction.class)
                .invoke(null, arguments, connect));
    }

    /** The reply to one item of an order. */
    byte[] reply(byte[] order, byte[] item) throws ReflectiveOperationException {
        return inside(() -> worker().apply(order, item));
    }

    @SuppressWarnings("unchecked") // The class is that function.
    private synchronized BiFunction<byte[], byte[], byte[]> worker() throws ReflectiveOperationException {
        if (worker.isEmpty()) {
            Class<?> type = loader.loadClass("org.beachmark.runtime.internal.remote.Worker");
            Object made = Objects.requireNonNull(type.getConstructor().newInstance());
            worker = Optional.of((BiFunction<byte[], byte[], byte[]>) made);
        }
        return worker.get();
    }

    /** Libraries look for their services through the thread's loader, and must not find Spark's. */
    private <T> T inside(Call<T> call) throws ReflectiveOperationException {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return call.get();
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private interface Call<T> {
        T get() throws ReflectiveOperationException;
    }
}
