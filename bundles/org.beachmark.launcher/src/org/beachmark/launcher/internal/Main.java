package org.beachmark.launcher.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What the start scripts run: it starts the product directly, or in the framework on a free cache of the user's. */
public final class Main {
    private static final Set<String> IN_FRAMEWORK = Set.of("gui", "plugin");

    private Main() {}

    /** Runs one command, and ends the process with its status. */
    public static void main(String[] arguments) {
        int status;
        try {
            status = run(arguments);
        } catch (IOException | ReflectiveOperationException | RuntimeException e) {
            System.err.println("beachmark: could not start: " + (e.getCause() == null ? e : e.getCause()));
            status = 1;
        }
        System.exit(status);
    }

    private static int run(String[] arguments) throws IOException, ReflectiveOperationException {
        Installation installation = Installation.find();
        UserFolder user = UserFolder.find(installation);
        System.setProperty("beachmark.home", user.home().toString());
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        System.getProperties()
                .putIfAbsent(
                        "beachmark.examples",
                        installation.folder().resolve("examples").toString());
        System.getProperties()
                .putIfAbsent(
                        "beachmark.docs", installation.folder().resolve("docs").toString());

        String language = Language.of(arguments);
        Locale.setDefault(new Locale(language));
        System.setProperty("osgi.nl", language);
        // Equinox takes this as a path after "file:", not as an encoded URL.
        System.setProperty("osgi.install.area", "file:" + installation.folder() + "/");
        String command = Language.command(arguments);
        Optional<Path> direct = DirectStart.offered(installation);
        if (direct.isPresent() && !IN_FRAMEWORK.contains(command) && isWithoutPlugins(user)) {
            System.setProperty("slf4j.internal.verbosity", "ERROR");
            return DirectStart.run(direct.get(), arguments);
        }
        return inFramework(installation, user, language, arguments);
    }

    /** A training run leaves them aside, since it is for the time when there are none. */
    private static boolean isWithoutPlugins(UserFolder user) {
        return Boolean.getBoolean("beachmark.training") || user.pluginStamp().isEmpty();
    }

    private static int inFramework(Installation installation, UserFolder user, String language, String[] arguments)
            throws IOException, ReflectiveOperationException {
        String command = Language.command(arguments);
        boolean window = command.equals("gui");
        boolean tuned = !"off".equals(System.getenv("BEACHMARK_TUNING"));
        boolean services = window || !tuned;
        String stamp = installation.stamp() + user.pluginStamp();
        // The registry's cache holds the names in one language.
        String kind = (services ? "full" : "lean") + (language.equals(Language.ENGLISH) ? "" : "-" + language);
        int status;
        try (FrameworkCache cache = FrameworkCache.take(user.cache(), kind, stamp)) {
            // A calculation changes nothing in a filled cache, so it need not wait for the framework to stop.
            boolean writes = !cache.isFilled() || services || command.equals("plugin");
            if (writes) {
                cache.markUnfinished();
            }
            Equinox equinox = new Equinox(installation, tuned);
            status = equinox.run(cache.folder(), services, arguments);
            if (writes) {
                equinox.stop();
                if (stamp.equals(installation.stamp() + user.pluginStamp())) {
                    cache.markFilled();
                }
            }
        }
        if (status == 0 && !window) {
            ClassArchive.renew(installation, user);
        }
        return status;
    }
}
