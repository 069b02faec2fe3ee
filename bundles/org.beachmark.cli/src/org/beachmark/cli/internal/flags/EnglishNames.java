package org.beachmark.cli.internal.flags;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Locale;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Study;
import org.beachmark.runtime.internal.catalog.CatalogEntry;

/** A quick command names its study's items after their contributions. A saved study has those names in English. */
final class EnglishNames {
    private static final String NAMES = "OSGI-INF/l10n/bundle";

    private EnglishNames() {}

    /** Replaces a contribution's name where it is, or opens, the name of the study or of an item. */
    static void put(Study study, CatalogEntry entry) {
        String english = english(entry);
        UnaryOperator<String> renamed = name -> name.equals(entry.label()) || name.startsWith(entry.label() + ": ")
                ? english + name.substring(entry.label().length())
                : name;
        study.setName(renamed.apply(study.getName()));
        for (Item item : Studies.items(study)) {
            if (item.getName() != null) {
                item.setName(renamed.apply(item.getName()));
            }
        }
    }

    /**
     * Eclipse's registry keeps the translation alone, so the plug-in's own files are read. A driver for Spark has all
     * plug-ins on one class path, and so finds several such files.
     */
    private static String english(CatalogEntry entry) {
        ClassLoader loader = entry.contribution().getClass().getClassLoader();
        String name = NAMES + "_" + Locale.getDefault().getLanguage() + ".properties";
        try {
            for (URL file : Collections.list(loader.getResources(name))) {
                Properties translated = read(file);
                for (String key : translated.stringPropertyNames()) {
                    if (entry.label().equals(translated.getProperty(key))) {
                        return read(new URL(file, "bundle.properties")).getProperty(key, entry.label());
                    }
                }
            }
        } catch (FileNotFoundException e) {
            // A plug-in need have no English.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entry.label();
    }

    private static Properties read(URL file) throws IOException {
        Properties names = new Properties();
        try (InputStream in = file.openStream()) {
            names.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        }
        return names;
    }
}
