package org.beachmark.ui.editors.internal.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Properties;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Named;
import org.beachmark.model.internal.study.Study;
import org.beachmark.ui.editors.internal.widgets.Settings;

/** Makes a template the user's own: in the language of the window, and under the author of the preferences. */
final class Templates {
    private Templates() {}

    /** {@code template} is the name of its file, without the ending. */
    static void adopt(Study study, String template) {
        Properties words = words(Locale.getDefault(Locale.Category.DISPLAY).getLanguage());
        translate(study, template, words);
        Studies.items(study).forEach(item -> translate(item, template + "." + item.getId(), words));
        String author = Settings.text(Settings.AUTHOR);
        if (!author.isBlank()) {
            study.setAuthor(author);
        }
    }

    private static void translate(Named named, String key, Properties words) {
        named.setName(words.getProperty(key, named.getName()));
        named.setNote(words.getProperty(key + ".note", named.getNote()));
    }

    /** None for English, in which the templates are written. */
    private static Properties words(String language) {
        Properties words = new Properties();
        try (InputStream in = Templates.class.getResourceAsStream("templates_" + language + ".properties")) {
            if (in != null) {
                words.load(new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }
}
