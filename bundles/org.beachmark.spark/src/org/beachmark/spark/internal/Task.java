package org.beachmark.spark.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What Spark does with each item of an order.
 *
 * @param jars the names under which Spark has handed them out
 * @param language the driver's
 */
record Task(byte[] order, List<String> jars, String language) implements Function<byte[], byte[]> {
    private static final long serialVersionUID = 1L;

    @Override
    public byte[] call(byte @Nullable [] item) throws ReflectiveOperationException {
        Product product = Product.of(() -> {
            Locale.setDefault(new Locale(language));
            // Spark gives each task one core, and runs as many tasks as it may.
            System.getProperties().putIfAbsent("beachmark.threads", "1");
            return jars.stream().map(name -> Path.of(SparkFiles.get(name))).toList();
        });
        return product.reply(order, Objects.requireNonNull(item));
    }
}
