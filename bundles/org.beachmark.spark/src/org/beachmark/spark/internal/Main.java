package org.beachmark.spark.internal;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * What spark-submit runs, and the product when it is given --master. The arguments are those of the command line.
 * Plug-ins come through spark-submit's --jars; the product names them, and its own jars, in beachmark.jars.
 */
public final class Main {
    private Main() {}

    /** Runs one command. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        List<Path> jars = gather();
        Product product = Product.of(() -> jars);
        Locale.setDefault(new Locale(product.language(arguments)));
        int status;
        try (Driver driver = new Driver(jars)) {
            status = product.run(arguments, driver);
        }
        // YARN takes any call of exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    private static List<Path> gather() throws IOException {
        Path folder = Files.createTempDirectory("beachmark-");
        folder.toFile().deleteOnExit();
        Jars jars = new Jars(folder);
        jars.addInner(ownJar());
        for (String path : listed("beachmark.jars", File.pathSeparator)) {
            jars.add(Path.of(path));
        }
        // Here spark-submit names its copies of the jars that it was given.
        for (String address : listed("spark.repl.local.jars", ",")) {
            jars.add(Path.of(URI.create(address).getPath()));
        }
        return jars.all();
    }

    private static List<String> listed(String property, String separator) {
        return Arrays.stream(System.getProperty(property, "").split(separator))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    static Path ownJar() {
        try {
            return Path.of(Main.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
