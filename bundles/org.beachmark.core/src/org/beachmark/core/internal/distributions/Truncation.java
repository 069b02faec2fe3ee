package org.beachmark.core.internal.distributions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A distribution that is cut off, as it is typed: "truncated(normal(1, 1), 0, inf)", or with low= and high=.
 *
 * @param whole the distribution before it is cut
 * @param low empty if none is typed, as is {@code high}
 */
public record Truncation(String whole, String low, String high) {
    private static final Pattern PLACED =
            Pattern.compile("(?i)\\s*truncated\\s*\\((.*\\))\\s*,([^,=]*),([^,=]*)\\)\\s*");
    private static final Pattern NAMED = Pattern.compile(
            "(?i)\\s*truncated\\s*\\((.*?\\))\\s*,\\s*(\\w+)\\s*=([^,=]*)(?:,\\s*(\\w+)\\s*=([^,=]*))?\\)\\s*");

    /** Empty if the text is no such thing. */
    public static Optional<Truncation> of(String text) {
        Matcher placed = PLACED.matcher(text);
        if (placed.matches()) {
            return Optional.of(new Truncation(
                    placed.group(1), placed.group(2).strip(), placed.group(3).strip()));
        }
        Matcher named = NAMED.matcher(text);
        if (!named.matches()) {
            return Optional.empty();
        }
        List<String> lows = bounds(named, Argument.LOW);
        List<String> highs = bounds(named, Argument.HIGH);
        boolean eachOnce = lows.size() < 2 && highs.size() < 2;
        return eachOnce && lows.size() + highs.size() == (named.group(4) == null ? 1 : 2)
                ? Optional.of(new Truncation(named.group(1), String.join("", lows), String.join("", highs)))
                : Optional.empty();
    }

    private static List<String> bounds(Matcher named, Argument side) {
        List<String> found = new ArrayList<>();
        for (int group : new int[] {2, 4}) {
            String name = named.group(group);
            if (name != null && side.answersTo(name.toLowerCase(Locale.ROOT))) {
                found.add(named.group(group + 1).strip());
            }
        }
        return found;
    }

    /** As a study holds it. */
    public String text() {
        return low.isEmpty() && high.isEmpty() ? whole : "truncated(" + whole + ", " + low + ", " + high + ")";
    }
}
