package org.beachmark.traffic.internal.vehicles;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The directions that the names of lanes show, as in "N1" and "S1". */
final class LaneNames {
    private static final Pattern FILLING = Pattern.compile("lane|track|spur|gleis|車線|線|第|\\P{L}");
    private static final Pattern BOUND = Pattern.compile("(?<=^[nsew])b$|bound$");
    private static final List<List<String>> OPPOSITES = List.of(
            List.of("forward", "backward"),
            List.of("vorwärts", "rückwärts"),
            List.of("n", "s"),
            List.of("e", "w"),
            List.of("north", "south"),
            List.of("east", "west"),
            List.of("up", "down"),
            List.of("上り", "下り"));

    private LaneNames() {}

    /** The direction of each name; empty unless they all speak of one pair of opposite ways. */
    static Map<String, String> ways(Collection<String> names) {
        Map<String, String> ways = names.stream().collect(Collectors.toMap(Function.identity(), LaneNames::way));
        Set<String> found = Set.copyOf(ways.values());
        // A lone "S" may be the slow lane.
        boolean clear = OPPOSITES.stream().anyMatch(pair -> Set.copyOf(pair).equals(found));
        return clear ? ways : Map.of();
    }

    private static String way(String name) {
        String word = FILLING.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
        return BOUND.matcher(word).replaceFirst("");
    }
}
