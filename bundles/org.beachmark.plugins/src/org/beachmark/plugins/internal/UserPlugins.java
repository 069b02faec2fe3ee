package org.beachmark.plugins.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beachmark.core.InputException;
import org.beachmark.engine.internal.Registry;

/** Joins the user's folder of plug-ins to the catalog, for the command line and the dialog alike. */
public final class UserPlugins implements Inspector {
    private UserPlugins() {}

    /** The plug-ins in the user's folder. */
    public static Plugins open() {
        return new Plugins(folder(), new UserPlugins());
    }

    /** Loads them, and gives one sentence for each that cannot be loaded. */
    public static List<String> load() {
        try {
            return Files.isDirectory(folder()) ? open().load() : List.of();
        } catch (InputException e) {
            return List.of(e.getMessage());
        }
    }

    /** The jars of those that are loaded. Where there are none, the framework need not be running. */
    public static List<Path> jars() {
        String[] names = folder().toFile().list();
        return Files.isDirectory(folder()) && (names == null || names.length > 0) ? open().loaded() : List.of();
    }

    /** The launcher sets the property from BEACHMARK_HOME. */
    private static Path folder() {
        return Path.of(
                System.getProperty("beachmark.home", System.getProperty("user.home") + "/.beachmark"), "plugins");
    }

    @Override
    public List<String> adds(String bundle) {
        return Registry.catalog().contributionsOf(bundle);
    }

    @Override
    public List<String> faults(String bundle) {
        return Registry.catalog().faultsOf(bundle);
    }
}
