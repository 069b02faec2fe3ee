package org.beachmark.ui.editors.internal.widgets;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.osgi.service.prefs.BackingStoreException;

/** What the window remembers between runs, as Eclipse's preferences. Of several windows, the last one wins a key. */
public final class Settings {
    /** Whether results follow the typing. */
    public static final String RUN_UNASKED = "runUnasked";
    /** Whether the studies that were open come back at the start. */
    public static final String REOPEN = "reopen";
    /** The author of new studies. */
    public static final String AUTHOR = "author";

    private static final String NODE = "org.beachmark.ui.editors";
    private static final String RECENT = "recent";
    private static final int MOST_RECENT = 8;

    private Settings() {}

    /** The user's folder for the workbench. */
    public static Path folder() {
        return new File(Platform.getInstanceLocation().getURL().getPath()).toPath();
    }

    /** The preferences with their defaults, as a preference page takes them. */
    public static IPreferenceStore store() {
        IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, NODE);
        store.setDefault(RUN_UNASKED, true);
        store.setDefault(REOPEN, true);
        return store;
    }

    /** The text kept under a key; empty if there is none. */
    public static String text(String key) {
        return store().getString(key);
    }

    /** Whole numbers kept under a key; those given if there are none, or not as many. */
    public static int[] numbers(String key, int... otherwise) {
        String text = text(key);
        return text.matches("-?\\d{1,6}( -?\\d{1,6}){" + (otherwise.length - 1) + "}")
                ? Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray()
                : otherwise;
    }

    /** Gives a sash the weights that it last had, and keeps them when it goes. */
    public static void remember(SashForm sash, String key, int... first) {
        int[] weights = numbers(key, first);
        sash.setWeights(Arrays.stream(weights).allMatch(weight -> weight > 0) ? weights : first);
        Arrays.stream(sash.getChildren())
                .limit(first.length)
                .forEach(child -> child.addListener(SWT.Resize, event -> sash.setData(sash.getWeights())));
        sash.addListener(SWT.Dispose, event -> {
            if (sash.getData() instanceof int[] last) {
                put(key, Arrays.stream(last).mapToObj(Integer::toString).collect(Collectors.joining(" ")));
            }
        });
    }

    /** The files kept under a key that still exist. */
    public static List<Path> files(String key) {
        return text(key)
                .lines()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    /** Keeps a list of files. */
    public static void putFiles(String key, Stream<Path> files) {
        put(key, files.map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** The studies last opened or saved that still exist, the latest first. */
    public static List<Path> recent() {
        return files(RECENT);
    }

    public static void addRecent(Path file) {
        putFiles(
                RECENT,
                Stream.concat(Stream.of(file), recent().stream()).distinct().limit(MOST_RECENT));
    }

    /** Keeps a text, and writes it out at once. */
    public static void put(String key, String value) {
        IEclipsePreferences node = InstanceScope.INSTANCE.getNode(NODE);
        if (value.equals(node.get(key, ""))) {
            return;
        }
        try {
            // What another window has written since is read first.
            node.sync();
            node.put(key, value);
            node.flush();
        } catch (BackingStoreException e) {
            Platform.getLog(Settings.class).warn(Messages.WINDOW_SETTINGS_WERE_NOT_KEPT.text(), e);
        }
    }

    /** Takes over the recent studies from the file in which release 0.1.0 kept them. */
    public static void upgrade() {
        Properties old = new Properties();
        try (InputStream in = Files.newInputStream(folder().resolve("window.properties"))) {
            old.load(in);
        } catch (IOException | IllegalArgumentException e) {
            // No such file, or a damaged one: there is nothing to take over.
            return;
        }
        if (text(RECENT).isEmpty()) {
            put(RECENT, old.getProperty(RECENT, ""));
        }
    }
}
