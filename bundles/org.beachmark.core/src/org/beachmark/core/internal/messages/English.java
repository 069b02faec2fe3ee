package org.beachmark.core.internal.messages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts a message back into English, for a file that people of any language will read. No logic depends on it. */
public final class English {
    private static final Pattern MARK = Pattern.compile("\\{(\\d+)}");
    /** The noun of a place in a file, such as "line" before its number. */
    private static final Pattern NUMBERED = Pattern.compile("[\\u3040-\\u9FFF]+(?= \\d)");
    /** The user's own text follows it. */
    private static final String QUOTE = "「";

    private static final String AFTER_PLACE = ": ";

    /** A translation as a pattern with a group for each mark. */
    private record Form(Translations.Pair pair, Pattern pattern) {}

    private final List<Form> forms = Translations.translated().stream()
            .filter(pair -> foreignLetters(pair.translation()) > 0)
            .sorted(Comparator.comparingInt(
                            (Translations.Pair pair) -> -pair.translation().length())
                    .thenComparing(Translations.Pair::english, Comparator.reverseOrder()))
            .map(pair -> new Form(pair, pattern(pair.translation())))
            .toList();
    private final Map<String, String> known = new HashMap<>();

    private English() {}

    /** The English of a message that this process has worded, perhaps after a place. Other text stays as it is. */
    public static String of(String text) {
        return foreignLetters(text) == 0 ? text : new English().best(text);
    }

    /** A text may fit several messages, such as one that only ends a sentence. The fullest reading is taken. */
    private String best(String text) {
        if (foreignLetters(text) > 0 && !known.containsKey(text)) {
            known.put(
                    text,
                    readings(text).stream()
                            .min(Comparator.comparingLong(English::foreignLetters))
                            .orElse(text));
        }
        return known.getOrDefault(text, text);
    }

    private List<String> readings(String text) {
        List<String> readings = new ArrayList<>();
        for (Form form : forms) {
            Matcher match = form.pattern().matcher(text);
            if (match.matches()) {
                readings.add(Translations.filled(
                        form.pair().english(), arguments(form.pair().translation(), match)));
            }
        }
        int place = text.indexOf(AFTER_PLACE);
        if (place >= 0) {
            readings.add(
                    best(text.substring(0, place)) + AFTER_PLACE + best(text.substring(place + AFTER_PLACE.length())));
        }
        readings.add(NUMBERED.matcher(text).replaceAll(noun -> Matcher.quoteReplacement(best(noun.group()))));
        return readings;
    }

    private Object[] arguments(String translation, Matcher match) {
        Object[] arguments = new Object[match.groupCount()];
        Matcher mark = MARK.matcher(translation);
        for (int group = 1; mark.find(); group++) {
            boolean quoted = translation.startsWith(QUOTE, mark.start() - 1);
            arguments[Integer.parseInt(mark.group(1))] = quoted ? match.group(group) : best(match.group(group));
        }
        return arguments;
    }

    private static Pattern pattern(String translation) {
        return Pattern.compile(
                Arrays.stream(MARK.split(translation, -1)).map(Pattern::quote).collect(Collectors.joining("(.*?)")),
                Pattern.DOTALL);
    }

    /** Those beyond the Latin and Greek letters and the symbols. */
    private static long foreignLetters(String text) {
        return text.chars().filter(letter -> letter >= '\u3000').count();
    }
}
