package org.beachmark.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.InputException;

/** {@code --language}, which may stand anywhere. The launcher has acted on it, before any text was loaded. */
final class LanguageFlag {
    private static final String FLAG = "--language";
    private static final List<String> LANGUAGES = List.of("en", "ja");

    private LanguageFlag() {}

    /**
     * The other arguments.
     *
     * @throws InputException if it names no language of the product, or is given twice
     */
    static String[] without(String... arguments) {
        List<String> others = new ArrayList<>(List.of(arguments));
        List<String> given = new ArrayList<>();
        int i = 0;
        while (i < others.size() && !others.get(i).equals("--")) {
            if (others.get(i).startsWith(FLAG + "=")) {
                given.add(others.remove(i).substring(FLAG.length() + 1));
            } else if (others.get(i).equals(FLAG)) {
                others.remove(i);
                given.add(i < others.size() ? others.remove(i) : "");
            } else {
                i++;
            }
        }
        if (given.size() > 1) {
            throw new InputException(Messages.IS_GIVEN_TWICE.text(FLAG));
        }
        if (!LANGUAGES.containsAll(given)) {
            throw new InputException(Messages.LANGUAGE_MUST_BE.text(given.get(0)));
        }
        return others.toArray(String[]::new);
    }
}
