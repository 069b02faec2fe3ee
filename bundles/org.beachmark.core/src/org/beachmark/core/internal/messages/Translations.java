package org.beachmark.core.internal.messages;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The texts of the messages, in the language that Java had when the first was used. ResourceBundle is not
 * used, since its search for classes and variants would slow the start of every command.
 */
final class Translations {
    /** A text, and what replaces it. */
    record Pair(String english, String translation) {}

    private static final String LANGUAGE =
            Locale.getDefault(Locale.Category.DISPLAY).getLanguage();
    private static final List<Pair> TRANSLATED = new ArrayList<>();
    private static final ClassValue<String[]> TEXTS = new ClassValue<>() {
        @Override
        protected String[] computeValue(@Nullable Class<?> keys) {
            return load(Objects.requireNonNull(keys));
        }
    };

    private Translations() {}

    static String of(Message message) {
        return TEXTS.get(message.getClass())[message.ordinal()];
    }

    /** The translations of the packages that have been used so far. */
    static List<Pair> translated() {
        synchronized (TRANSLATED) {
            return List.copyOf(TRANSLATED);
        }
    }

    /** An argument is never searched for further marks, so a user's "{1}" stays as it is. */
    static String filled(String pattern, @Nullable Object[] arguments) {
        StringBuilder text = new StringBuilder(2 * pattern.length());
        int done = 0;
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
            int close = open + 1;
            int index = 0;
            while (close < pattern.length() && Character.isDigit(pattern.charAt(close))) {
                index = 10 * index + Character.digit(pattern.charAt(close++), 10);
            }
            if (close > open + 1 && pattern.startsWith("}", close) && index < arguments.length) {
                text.append(pattern, done, open).append(arguments[index]);
                done = close + 1;
            }
        }
        return text.append(pattern, done, pattern.length()).toString();
    }

    private static String[] load(Class<?> keys) {
        Properties texts = new Properties();
        read(keys, "messages.properties", texts);
        if (!LANGUAGE.equals(Locale.ENGLISH.getLanguage())) {
            Properties translations = new Properties();
            read(keys, "messages_" + LANGUAGE + ".properties", translations);
            synchronized (TRANSLATED) {
                for (String key : translations.stringPropertyNames()) {
                    String translation = translations.getProperty(key, "");
                    TRANSLATED.add(new Pair(texts.getProperty(key, translation), translation));
                }
            }
            texts.putAll(translations);
        }
        Object[] constants = keys.getEnumConstants();
        String[] ordered = new String[constants.length];
        for (int i = 0; i < ordered.length; i++) {
            String key = ((Enum<?>) constants[i]).name();
            ordered[i] = Objects.requireNonNull(texts.getProperty(key), key);
        }
        return ordered;
    }

    private static void read(Class<?> keys, String name, Properties into) {
        // The class itself would first search all of Java's own modules.
        String path = keys.getPackageName().replace('.', '/') + "/" + name;
        try (InputStream in = keys.getModule().getResourceAsStream(path)) {
            if (in != null) {
                into.load(new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
