package org.beachmark.ui.editors.internal.widgets;

import java.io.ByteArrayOutputStream;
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
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;

/**
 * What the window remembers between runs, in the user's folder. Several windows may write it; the last one wins a key.
 */
public final class Settings {
    private static final int RECENT = 8;

    private Settings() {}

    /** The user's folder for the workbench. */
    public static Path folder() {
        return new File(Platform.getInstanceLocation().getURL().getPath()).toPath();
    }

    /** Whole numbers kept under a key; those given if there are none, or not as many. */
    public static int[] numbers(String key, int... otherwise) {
        String text = load().getProperty(key, "");
        return text.matches("-?\\d{1,6}( -?\\d{1,6}){" + (otherwise.length - 1) + "}")
                ? Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray()
                : otherwise;
    }

    /** Keeps whole numbers. */
    public static void keep(String key, int... numbers) {
        put(key, Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" ")));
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
                keep(key, last);
            }
        });
    }

    /** The studies last opened or saved that still exist, the latest first. */
    public static List<Path> recent() {
        return load().getProperty("recent", "")
                .lines()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    public static void addRecent(Path file) {
        put(
                "recent",
                Stream.concat(Stream.of(file), recent().stream())
                        .map(Path::toString)
                        .distinct()
                        .limit(RECENT)
                        .collect(Collectors.joining("\n")));
    }

    private static Properties load() {
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(folder().resolve("window.properties"))) {
            properties.load(in);
        } catch (IOException | IllegalArgumentException e) {
            // No file yet, or a damaged one: the defaults will do.
            properties.clear();
        }
        return properties;
    }

    private static void put(String key, String value) {
        Properties properties = load();
        properties.setProperty(key, value);
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            properties.store(bytes, null);
            SafeFiles.write(folder().resolve("window.properties"), bytes.toByteArray());
        } catch (IOException | InputException e) {
            Platform.getLog(Settings.class).warn(Messages.WINDOW_SETTINGS_WERE_NOT_KEPT.text(), e);
        }
    }
}
