package org.beachmark.model.internal;

import java.util.Arrays;
import java.util.List;

/** The names of some inputs or outputs, in order. A file parts them by commas or spaces. */
public record Names(List<String> all) {
    /** Copies the list. */
    public Names {
        all = List.copyOf(all);
    }

    /** EMF reads an attribute through this method, and writes it through {@link #toString}. */
    public static Names valueOf(String text) {
        return new Names(Arrays.stream(text.split("[,\\s]+"))
                .filter(name -> !name.isEmpty())
                .toList());
    }

    @Override
    public String toString() {
        return String.join(", ", all);
    }
}
