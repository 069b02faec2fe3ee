package org.beachmark.report.internal.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beachmark.report.internal.resources.Resources;

/** Tells a symbol from a word. Letters that might be a product, such as "hω", are neither split nor lowered. */
final class Symbols {
    /** A Latin or Greek letter, but not the signs of a sum and a product. */
    static final String LETTER = "[A-Za-zΑ-ΟΡΤ-Ωα-ωẋẍµ]";

    private static final Map<String, String> KNOWN = Resources.lines(Symbols.class, "symbols.txt").stream()
            .flatMap(line -> Arrays.stream(line.split(" ")))
            .collect(Collectors.toUnmodifiableMap(symbol -> symbol.replace("_", ""), symbol -> symbol));
    private static final Pattern BY_RULE =
            Pattern.compile("Δ?" + LETTER + "(\\d|_[A-Za-z\\d]+)?|Δ?[A-Zα-ορ-ω](max|min|eff|eq|ref|th|nom|cr)");
    private static final Pattern HEAD = Pattern.compile("Δ?.");

    private Symbols() {}

    /** A word, which may end in primes, as a symbol; nothing if it is none. */
    static Optional<List<Term>> of(String word) {
        String name = word.replaceFirst("['′″]+$", "");
        Matcher head = HEAD.matcher(name);
        String marked;
        if (KNOWN.containsKey(name)) {
            marked = KNOWN.getOrDefault(name, name);
        } else if (BY_RULE.matcher(name).matches() && head.lookingAt()) {
            marked = name.contains("_") ? name : head.group() + "_" + name.substring(head.end());
        } else {
            return Optional.empty();
        }
        String[] parts = marked.split("_");
        List<Term> terms = new ArrayList<>();
        boolean difference = parts[0].startsWith("Δ");
        if (difference) {
            terms.add(Term.plain("Δ"));
        }
        terms.add(new Term.Text(parts[0].substring(difference ? 1 : 0), true));
        if (parts.length > 1) {
            terms.add(new Term.Subscript(parts[1]));
        }
        if (name.length() < word.length()) {
            terms.add(Term.plain(word.substring(name.length()).replace('\'', '′')));
        }
        return Optional.of(terms);
    }
}
