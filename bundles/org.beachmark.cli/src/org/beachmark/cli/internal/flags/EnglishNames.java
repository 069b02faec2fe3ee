package org.beachmark.cli.internal.flags;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Study;
import org.beachmark.runtime.internal.catalog.CatalogEntry;

/** A quick command names its study's items after their contributions. A saved study has those names in English. */
final class EnglishNames {
    private static final String NAMES = "/OSGI-INF/l10n/bundle";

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

    /** Eclipse's registry keeps the translation alone, so the plug-in's own files are read. */
    private static String english(CatalogEntry entry) {
        Properties english = read(entry, "");
        Properties translated = read(entry, "_" + Locale.getDefault().getLanguage());
        return translated.stringPropertyNames().stream()
                .filter(key -> entry.label().equals(translated.getProperty(key)))
                .map(key -> english.getProperty(key, entry.label()))
                .findFirst()
                .orElse(entry.label());
    }

    private static Properties read(CatalogEntry entry, String suffix) {
        Properties names = new Properties();
        try (InputStream in = entry.contribution().getClass().getResourceAsStream(NAMES + suffix + ".properties")) {
            if (in != null) {
                names.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names;
    }
}
