package org.beachmark.core.internal.messages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a message back into English, for a file that people of any language will read. No logic depends on it. */
public final class English {
    private static final Pattern MARK = Pattern.compile("\\{(\\d+)}");
    /** What stands in these marks is the user's own text. */
    private static final String QUOTE = "「";

    private static final String AFTER_PLACE = ": ";

    private English() {}

    /** The English of a message that this process has worded, perhaps after a place. Other text stays as it is. */
    public static String of(String text) {
        if (isPlain(text)) {
            return text;
        }
        List<Translations.Pair> pairs = new ArrayList<>(Translations.translated());
        pairs.removeIf(pair -> isPlain(pair.translation()));
        pairs.sort(Comparator.comparingInt(pair -> -pair.translation().length()));
        return of(text, pairs);
    }

    private static String of(String text, List<Translations.Pair> pairs) {
        if (isPlain(text)) {
            return text;
        }
        for (Translations.Pair pair : pairs) {
            Matcher match = pattern(pair.translation()).matcher(text);
            if (match.matches()) {
                return Translations.filled(pair.english(), arguments(pair.translation(), match, pairs));
            }
        }
        int place = text.indexOf(AFTER_PLACE) + AFTER_PLACE.length();
        return place < AFTER_PLACE.length() ? text : text.substring(0, place) + of(text.substring(place), pairs);
    }

    private static Object[] arguments(String translation, Matcher match, List<Translations.Pair> pairs) {
        Object[] arguments = new Object[match.groupCount()];
        Matcher mark = MARK.matcher(translation);
        for (int group = 1; mark.find(); group++) {
            boolean quoted = translation.startsWith(QUOTE, mark.start() - 1);
            arguments[Integer.parseInt(mark.group(1))] = quoted ? match.group(group) : of(match.group(group), pairs);
        }
        return arguments;
    }

    private static Pattern pattern(String translation) {
        List<String> parts = new ArrayList<>();
        for (String literal : MARK.split(translation, -1)) {
            parts.add(Pattern.quote(literal));
        }
        return Pattern.compile(String.join("(.*?)", parts), Pattern.DOTALL);
    }

    /** Whether it is all in Latin and Greek letters and symbols. */
    private static boolean isPlain(String text) {
        return text.chars().allMatch(letter -> letter < '\u3000');
    }
}
