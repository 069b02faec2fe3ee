package org.beachmark.io.internal.headings;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.units.Dimension;

/**
 * What a count is for, as in "per day", "in 50 years" or "per passage".
 *
 * @param text as the heading has it; empty if it says nothing of the kind
 * @param seconds the period; empty if the count is for an event, or for nothing
 * @param rest the heading without it
 */
public record Per(String text, OptionalDouble seconds, String rest) {
    private static final double YEAR = Dimension.SECONDS_PER_YEAR;

    /** The names of each of the periods below, and the word that says "every" by itself. */
    private static final List<String> NAMES = List.of(
            "s|sec|seconds?|sekunden?|秒",
            "min|minutes?|minuten|分",
            "h|hrs?|hours?|std|stunden?|時間",
            "d|days?|tag(?:en?)?|日",
            "wk|weeks?|wochen?|週間?",
            "mo|months?|monat(?:en?)?|[かヶカ]?月",
            "a|y|yrs?|years?|annum|jahr(?:en?)?|年");

    private static final List<String> ADVERBS = List.of(
            "毎秒",
            "毎分",
            "hourly|stündlich\\p{L}*|毎時",
            "daily|täglich\\p{L}*|tages|adtt|毎日|日平均|日間",
            "weekly|wöchentlich\\p{L}*|毎週|週間",
            "monthly|monatlich\\p{L}*|毎月|月間",
            "yearly|annual(?:ly)?|p\\. ?a\\b\\.?|jährlich\\p{L}*|jahres|毎年|年間");

    private static final double[] SECONDS = {1, 60, 3600, 86_400, 7 * 86_400, YEAR / 12, YEAR};

    private static final String AMOUNT = "(?<amount>\\d+(?:\\.\\d+)?)";
    private static final String PER = "(?:(?<!\\p{L})(?:per|pro|je|each|every)[ _-]|(?<=\\p{Ll})(?-i:Per)|/ ?)";

    /** Each has the group "name", and all but the last may have an amount. */
    private static final List<Pattern> FORMS = Stream.of(
                    PER + AMOUNT + "?[ _-]?(?<name>\\p{L}+)",
                    "(?<![\\p{L}\\d.])" + AMOUNT + "[ _-]?(?<name>[a-z]{3,}|h\\b)",
                    AMOUNT + "?(?<name>時間|[かヶカ]?月|[秒分日週年台本回]|列車|通過)間?(?:あたり|当た?り|毎|(?<=\\d.間))")
            .map(form -> Pattern.compile("(?iu)" + form))
            .toList();

    /** Nothing of the kind. */
    static Per none(String text) {
        return new Per("", OptionalDouble.empty(), text);
    }

    /** The one in the heading of a count. */
    static Per in(String text) {
        for (Pattern form : FORMS) {
            Matcher found = form.matcher(text);
            while (found.find()) {
                OptionalDouble period = period(found.group("name"));
                double amount = found.group("amount") == null ? 1 : Double.parseDouble(found.group("amount"));
                if (period.isPresent() && amount > 0) {
                    return cut(found, text, OptionalDouble.of(amount * period.getAsDouble()));
                }
                if (form != FORMS.get(1) && isEvent(found)) {
                    return cut(found, text, OptionalDouble.empty());
                }
            }
        }
        for (int i = 0; i < SECONDS.length; i++) {
            Matcher found = Pattern.compile("(?iu)" + ADVERBS.get(i)).matcher(text);
            if (found.find()) {
                return cut(found, text, OptionalDouble.of(SECONDS[i]));
            }
        }
        return none(text);
    }

    /** A slash may also part two languages or a name from its symbol, as in "Cycles / Lastspiele". */
    private static boolean isEvent(Matcher found) {
        Words name = Words.of(found.group("name"));
        return !found.group().startsWith("/")
                || !name.has(Term.CYCLES, Term.NUMBER, Term.LIFE, Term.FAILURE, Term.RUN_OUT, Term.SYMBOL);
    }

    private static OptionalDouble period(String name) {
        for (int i = 0; i < SECONDS.length; i++) {
            if (name.matches("(?iu)" + NAMES.get(i))) {
                return OptionalDouble.of(SECONDS[i]);
            }
        }
        return OptionalDouble.empty();
    }

    private static Per cut(Matcher found, String text, OptionalDouble seconds) {
        return new Per(
                found.group().strip(), seconds, text.substring(0, found.start()) + " " + text.substring(found.end()));
    }

    /** Whether the count is for each vehicle, train or the like. */
    public boolean isEvent() {
        return !text.isEmpty() && seconds.isEmpty();
    }
}
