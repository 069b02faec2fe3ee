package org.beachmark.launcher.internal;

import java.util.List;
import java.util.Locale;

/** The language of a run. Eclipse's registry and the messages keep the first that they see, so it is settled here. */
public final class Language {
    static final String ENGLISH = "en";

    private static final String JAPANESE = "ja";
    private static final String FLAG = "--language";

    private Language() {}

    /** English for JSON, or else the flag's, or else the system's. The application refuses a bad flag. */
    public static String of(String[] arguments) {
        String asked = ofSystem();
        for (int i = 0; i < arguments.length && !arguments[i].equals("--"); i++) {
            if (arguments[i].equals("--json") || arguments[i].startsWith("--json=")) {
                return ENGLISH;
            } else if (arguments[i].equals(FLAG) && i + 1 < arguments.length) {
                asked = arguments[i + 1];
            } else if (arguments[i].startsWith(FLAG + "=")) {
                asked = arguments[i].substring(FLAG.length() + 1);
            }
        }
        return asked.equals(JAPANESE) ? JAPANESE : ENGLISH;
    }

    /** The first argument but for the flag; empty if there is none. */
    static String command(String[] arguments) {
        int first = 0;
        if (arguments.length > 0 && arguments[0].startsWith(FLAG)) {
            first = arguments[0].equals(FLAG) ? 2 : 1;
        }
        return first < arguments.length ? arguments[first] : "";
    }

    /** Java ignores a locale that is not installed, so the variables are read here, in POSIX's order. */
    private static String ofSystem() {
        // The start script says what LC_ALL was, where it has had to replace it.
        String setting = System.getProperty("beachmark.locale", System.getenv().getOrDefault("LC_ALL", ""));
        for (String variable : List.of("LC_MESSAGES", "LANG")) {
            if (setting.isEmpty()) {
                setting = System.getenv().getOrDefault(variable, "");
            }
        }
        int end = 0;
        while (end < setting.length() && Character.isLetter(setting.charAt(end))) {
            end++;
        }
        return end == 0 ? Locale.getDefault(Locale.Category.DISPLAY).getLanguage() : setting.substring(0, end);
    }
}
