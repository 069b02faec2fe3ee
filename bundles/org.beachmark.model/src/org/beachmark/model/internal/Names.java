package org.beachmark.model.internal;

import java.util.Arrays;
import java.util.List;

/** The names of some inputs or outputs, in order, as a file parts them: by commas or spaces. */
public record Names(String text) {
    /** These names. */
    public static Names of(List<String> names) {
        return new Names(String.join(" ", names));
    }

    /** EMF reads an attribute through this method, and writes it through {@link #toString}. */
    public static Names valueOf(String text) {
        return new Names(text);
    }

    /** Each name. */
    public List<String> all() {
        return Arrays.stream(text.split("[,\\s]+"))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    @Override
    public String toString() {
        return text;
    }
}
