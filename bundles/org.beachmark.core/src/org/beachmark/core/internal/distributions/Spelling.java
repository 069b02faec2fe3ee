package org.beachmark.core.internal.distributions;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;

/**
 * A distribution as it is typed, such as "lognormal(1 mm, 40%)" or "weibull(shape=2, scale=10)".
 *
 * @param way one of the family's sets of arguments
 * @param texts what is typed for each of them
 */
public record Spelling(Family family, List<Argument> way, List<String> texts) {
    private static final Pattern CALL = Pattern.compile("\\s*(\\p{L}+)\\s*\\((.*)\\)\\s*");

    /**
     * Empty if the text names no family, or has the wrong number of arguments without names.
     *
     * @throws InputException if its names are wrong, saying which are allowed
     */
    public static Optional<Spelling> of(String text) {
        Matcher call = CALL.matcher(text);
        Optional<Family> named = call.matches() ? Family.named(call.group(1)) : Optional.empty();
        if (named.isEmpty()) {
            return Optional.empty();
        }
        Family family = named.get();
        List<String> texts =
                Arrays.stream(call.group(2).split(",", -1)).map(String::strip).toList();
        if (call.group(2).contains("=")) {
            return Optional.of(byName(family, texts, text.strip()));
        }
        boolean meanAlone = family == Family.EXPONENTIAL && texts.size() == 1;
        List<Argument> way = meanAlone ? List.of(Argument.MEAN) : family.usualWay();
        return way.size() == texts.size() ? Optional.of(new Spelling(family, way, texts)) : Optional.empty();
    }

    private static Spelling byName(Family family, List<String> pairs, String whole) {
        String allowed = family.ways().stream()
                .map(way -> way.stream().map(Argument::id).collect(Collectors.joining(", ", "(", ")")))
                .collect(Collectors.joining(", "));
        Map<Argument, String> given = new EnumMap<>(Argument.class);
        for (String pair : pairs) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(Messages.NAME_ALL_OR_NONE.text(whole, pair));
            }
            Argument argument = family.argument(sides[0])
                    .orElseThrow(() -> new InputException(
                            Messages.NO_SUCH_PARAMETER.text(family.id(), sides[0].strip(), allowed)));
            if (given.containsKey(argument)) {
                throw new InputException(Messages.GIVEN_TWICE.text(whole, argument.id()));
            }
            given.put(argument, sides[1].strip());
        }
        List<Argument> way = family.ways().stream()
                .filter(known -> known.size() == given.size() && given.keySet().containsAll(known))
                .findFirst()
                .orElseThrow(() -> new InputException(Messages.NO_SUCH_SET.text(whole, allowed)));
        return new Spelling(
                family,
                way,
                way.stream().map(argument -> given.getOrDefault(argument, "")).toList());
    }

    /** Whether it is given by that argument, among others. */
    public boolean has(Argument argument) {
        return way.contains(argument);
    }

    /** What is typed for an argument; empty if it has none such. */
    public String get(Argument argument) {
        return has(argument) ? texts.get(way.indexOf(argument)) : "";
    }

    /** As a study holds it. The usual way needs no names. */
    public String text() {
        boolean usual = way.equals(family.usualWay());
        return IntStream.range(0, way.size())
                .mapToObj(i -> (usual ? "" : way.get(i).id() + "=") + texts.get(i))
                .collect(Collectors.joining(", ", family.id() + "(", ")"));
    }
}
