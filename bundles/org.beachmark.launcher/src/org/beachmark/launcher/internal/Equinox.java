package org.beachmark.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** The OSGi framework. It is reached by reflection, since it has a class loader of its own. */
final class Equinox {
    /** Put before each argument, so that Equinox takes none of them (such as -clean) for its own. */
    private static final String MARK = "arg:";

    private final Installation installation;
    private final Class<?> starter;

    Equinox(Installation installation, boolean tuned) throws IOException, ClassNotFoundException {
        this.installation = installation;
        URL[] jar = {installation.framework().toUri().toURL()};
        ClassLoader loader = tuned
                ? new FrameworkLoader(installation.framework())
                : new URLClassLoader(jar, ClassLoader.getPlatformClassLoader());
        starter = loader.loadClass("org.eclipse.core.runtime.adaptor.EclipseStarter");
    }

    /** Starts the framework, runs the application on this thread, and returns its status. */
    int run(Path cache, boolean services, String[] arguments) throws IOException, ReflectiveOperationException {
        Properties product = new Properties();
        try (InputStream in = Files.newInputStream(installation.folder().resolve("configuration/config.ini"))) {
            product.load(in);
        }
        for (String key : List.of("eclipse.product", "eclipse.application", "slf4j.internal.verbosity")) {
            System.setProperty(key, product.getProperty(key));
        }
        // Equinox takes these as paths after "file:", not as encoded URLs.
        System.setProperty("osgi.configuration.area", "file:" + cache + "/");
        System.setProperty("osgi.framework", "file:" + installation.framework());
        System.setProperty("osgi.syspath", installation.framework().getParent().toString());
        System.setProperty("osgi.bundles", installation.bundleList(services));
        System.setProperty("osgi.instance.area", "@noDefault");
        System.setProperty("osgi.user.area", "@none");

        String[] marked = new String[arguments.length];
        for (int i = 0; i < marked.length; i++) {
            marked[i] = MARK + arguments[i];
        }
        starter.getMethod("startup", String[].class, Runnable.class).invoke(null, marked, null);
        return starter.getMethod("run", Object.class).invoke(null, new Object[1]) instanceof Integer status
                ? status
                : 1;
    }

    /** Stops the framework, which saves its caches. */
    void stop() throws ReflectiveOperationException {
        starter.getMethod("shutdown").invoke(null);
    }
}
