package org.beachmark.traffic.internal.vehicles;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Labels that are points of the compass. */
final class Compass {
    /** A letter alone may stand for anything, so it is none. */
    private static final String POINT = "[nsew]/?b|(north|south|east|west)([ -]?bound)?";

    private static final Pattern WHOLE = Pattern.compile(POINT);
    private static final List<Set<String>> OPPOSITES = List.of(Set.of("n", "s"), Set.of("e", "w"));

    private Compass() {}

    /** Whether the different labels of a column are two opposite ways, or one that is clearly a way of driving. */
    static boolean areWays(List<String> labels) {
        List<String> plain = labels.stream().map(Compass::plain).toList();
        if (!plain.stream().allMatch(label -> WHOLE.matcher(label).matches())) {
            return false;
        }
        return plain.size() == 1 ? plain.get(0).contains("b") : plain.size() == 2 && areOpposite(plain);
    }

    private static boolean areOpposite(List<String> labels) {
        Set<String> points = labels.stream().map(label -> label.substring(0, 1)).collect(Collectors.toSet());
        return OPPOSITES.stream().anyMatch(points::containsAll);
    }

    private static String plain(String label) {
        return label.strip().toLowerCase(Locale.ROOT);
    }
}
