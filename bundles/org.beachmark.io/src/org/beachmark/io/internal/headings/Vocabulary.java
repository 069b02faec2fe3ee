package org.beachmark.io.internal.headings;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Looks up words, with their plurals and compounds. */
final class Vocabulary {
    private static final Map<String, Set<Term>> WORDS = load();
    private static final List<String> ENDINGS = List.of("", "s", "e", "n", "es", "en", "er", "r");

    /** Shorter stems and parts would be found in words that have nothing to do with them. */
    private static final int SHORTEST_PART = 3;

    private static final int SHORTEST_HEAD = 7;
    private static final int LONGEST_WORD = 60;

    private Vocabulary() {}

    private static Map<String, Set<Term>> load() {
        Map<String, Set<Term>> words = new HashMap<>(2048);
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
                int colon = line.indexOf(':');
                if (colon > 0 && !line.startsWith("#")) {
                    Set<Term> terms = EnumSet.noneOf(Term.class);
                    for (String term : line.substring(0, colon).split(" ")) {
                        terms.add(Term.valueOf(term));
                    }
                    for (String word : line.substring(colon + 1).strip().split(" ")) {
                        words.put(word, terms);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }

    /** The terms of one word in lower case; none if it is unknown. */
    static Set<Term> word(String word) {
        for (String ending : ENDINGS) {
            int stem = word.length() - ending.length();
            if (word.endsWith(ending) && (ending.isEmpty() || stem >= SHORTEST_PART)) {
                Set<Term> terms = WORDS.getOrDefault(word.substring(0, stem), Set.of());
                if (!terms.isEmpty()) {
                    return terms;
                }
            }
        }
        return Set.of();
    }

    /** A word as the words that it is made of. A part that is not known stays as it is. */
    static List<String> parts(String word) {
        if (word.length() > LONGEST_WORD || !word(word).isEmpty()) {
            return List.of(word);
        }
        return isJapanese(word.charAt(0)) ? longestFirst(word) : compound(word);
    }

    static boolean isJapanese(char letter) {
        return letter >= '\u3005';
    }

    /** The fewest known words that make up the whole, or else a long one at its end, as German puts the main word. */
    private static List<String> compound(String word) {
        List<List<String>> best = new ArrayList<>(Collections.nCopies(word.length() + 1, List.of()));
        for (int start = word.length() - SHORTEST_PART; start >= 0; start--) {
            for (int end = word.length(); end >= start + SHORTEST_PART; end--) {
                List<String> rest = best.get(end);
                boolean whole = end == word.length() || !rest.isEmpty();
                boolean fewer = best.get(start).isEmpty()
                        || rest.size() + 1 < best.get(start).size();
                if (whole && fewer && !word(word.substring(start, end)).isEmpty()) {
                    List<String> parts = new ArrayList<>(List.of(word.substring(start, end)));
                    parts.addAll(rest);
                    best.set(start, parts);
                }
            }
        }
        for (int start = 0; start == 0 || start <= word.length() - SHORTEST_HEAD; start++) {
            if (!best.get(start).isEmpty() && (start == 0 || start >= SHORTEST_PART)) {
                List<String> parts = new ArrayList<>(start == 0 ? List.of() : List.of(word.substring(0, start)));
                parts.addAll(best.get(start));
                return parts;
            }
        }
        return List.of(word);
    }

    /** Japanese has no spaces, so at each place the longest known word is taken. */
    private static List<String> longestFirst(String text) {
        List<String> parts = new ArrayList<>();
        int unknownFrom = 0;
        int start = 0;
        while (start < text.length()) {
            int end = text.length();
            while (end > start && !WORDS.containsKey(text.substring(start, end))) {
                end--;
            }
            if (end > start) {
                parts.add(text.substring(unknownFrom, start));
                parts.add(text.substring(start, end));
                unknownFrom = end;
            }
            start = Math.max(end, start + 1);
        }
        parts.add(text.substring(unknownFrom));
        parts.removeIf(String::isEmpty);
        return parts;
    }
}
