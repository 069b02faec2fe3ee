package org.beachmark.runtime.internal.structures;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The heading of a column of details.
 *
 * @param name without leading dashes
 * @param unit that of the column's bare numbers; may be empty
 */
public record InputHeading(String name, String unit) {
    /** What opens the heading of a column that is carried along, and sets no input. */
    public static final String NOTE = "#";

    /** A cell that takes back the value that its input would otherwise have from outside the table. */
    public static final String UNSET = "unset";

    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)[\\s_]*[(\\[]([^(\\[]*)[)\\]]");
    private static final Pattern BARE =
            Pattern.compile("(?:^|(?<=[,;]))(\\s*[-+−]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(?=[,;]|$)");
    private static final int SUGGESTIONS = 3;

    /** Drops what a heading may have and need not. */
    public InputHeading {
        name = undashed(name.strip());
        unit = undashed(unit.strip()).isEmpty() ? "" : unit.strip();
    }

    private static String undashed(String text) {
        int start = 0;
        while (start < text.length() && "-–—".indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        return text.substring(start);
    }

    /** A heading as it is typed, such as "--at (m)". */
    public static InputHeading of(String text) {
        Matcher both = WITH_UNIT.matcher(text.strip());
        return both.matches() ? new InputHeading(both.group(1), both.group(2)) : new InputHeading(text, "");
    }

    /** As a study holds it. */
    public String text() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** Whether its column sets no input. */
    public boolean isNote() {
        return name.startsWith(NOTE) || name.equalsIgnoreCase("note");
    }

    /** A cell with this unit after its number, or after each number of its list, that has none. */
    public String withUnit(String cell) {
        return unit.isEmpty() ? cell : BARE.matcher(cell).replaceAll("$1 " + Matcher.quoteReplacement(unit));
    }

    /** The name that it spells, or else the only one that differs from it just in case, spaces and dashes. */
    public Optional<String> among(Collection<String> names) {
        if (names.contains(name)) {
            return Optional.of(name);
        }
        String own = folded(name);
        List<String> alike = names.stream()
                .filter(other -> folded(other).equals(own))
                .distinct()
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** The few names that it most resembles, for a message. */
    public String nearest(Collection<String> names) {
        String own = folded(name);
        return names.stream()
                .distinct()
                .sorted(Comparator.comparingDouble((String other) -> unlikeness(own, folded(other)))
                        .thenComparing(Comparator.naturalOrder()))
                .limit(SUGGESTIONS)
                .collect(Collectors.joining(", "));
    }

    static String folded(String text) {
        StringBuilder letters = new StringBuilder();
        for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
            if (" _-".indexOf(c) < 0) {
                letters.append(c);
            }
        }
        return letters.toString();
    }

    /** Levenshtein's distance, as a share of the longer word. */
    private static double unlikeness(String one, String other) {
        int[] above = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int[] row = new int[above.length];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replacing = above[j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replacing, 1 + Math.min(above[j], row[j - 1]));
            }
            above = row;
        }
        return (double) above[other.length()] / Math.max(one.length(), other.length());
    }
}
