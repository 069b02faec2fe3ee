package org.beachmark.io.internal.headings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words of a text, by what they mean.
 *
 * @param terms in the order of the text
 * @param unknown the words that mean nothing known. A label such as SG1 is not among them.
 */
public record Words(List<Term> terms, List<String> unknown) {
    private static final int LONGEST_PHRASE = 3;

    /** A Greek letter, a run of Japanese, or a word that ends where its case changes. Digits stay with their word. */
    private static final Pattern TOKEN = Pattern.compile("(?<![\\p{L}\\d.])2(?=[aAcNSσε])|[\\p{IsGreek}Σ]"
            + "|[\\p{L}&&[\\x{3005}-\\x{ffff}]]+"
            + "|(?:[A-ZÄÖÜ]{2,}s?(?![a-zäöüß])|[\\p{IsLatin}&&\\p{Lu}]?[\\p{IsLatin}&&\\P{Lu}]+|\\p{L})\\d*");

    /** What a letter means after the symbol of a stress, a strain or a force. */
    private static final Map<String, Term> STRESS_SUBSCRIPTS = Map.of(
            "a", Term.AMPLITUDE,
            "m", Term.MEAN,
            "r", Term.RANGE,
            "o", Term.MAXIMUM,
            "u", Term.MINIMUM,
            "v", Term.UNSIGNED,
            "y", Term.PROPERTY,
            "n", Term.NEUTRAL,
            "t", Term.NEUTRAL,
            "p", Term.NEUTRAL);

    /** And after N. */
    private static final Map<String, Term> CYCLE_SUBSCRIPTS = Map.of(
            "f",
            Term.LIFE,
            "b",
            Term.LIFE,
            "r",
            Term.ALLOWABLE,
            "rd",
            Term.ALLOWABLE,
            "ri",
            Term.ALLOWABLE,
            "i",
            Term.NEUTRAL,
            "e",
            Term.APPLIED,
            "ed",
            Term.APPLIED,
            "ei",
            Term.APPLIED);

    /** Letters and pairs whose case gives their meaning. */
    private static final Map<String, Term> BY_CASE = Map.of(
            "2", Term.DOUBLE,
            "Σ", Term.SUM,
            "F", Term.FORCE,
            "D", Term.DERIVED,
            "K", Term.DERIVED,
            "W", Term.PROPERTY,
            "f", Term.PROPERTY,
            "d", Term.RANGE);

    /** Copies the lists. */
    public Words {
        terms = List.copyOf(terms);
        unknown = List.copyOf(unknown);
    }

    /** Of a heading's text or a label. */
    public static Words of(String text) {
        List<String> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(text.replaceAll("N(?=[RBi](?!\\p{L}))", "N "));
        while (token.find()) {
            tokens.add(token.group());
        }
        List<Term> terms = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        int at = 0;
        while (at < tokens.size()) {
            int taken = phrase(tokens, at, terms);
            if (taken == 0) {
                single(tokens.get(at), at == 0 ? "" : tokens.get(at - 1), terms, unknown);
            }
            at += Math.max(1, taken);
        }
        negate(terms);
        return new Words(terms, unknown);
    }

    /** Several tokens that are one entry, such as "run out". Returns how many. */
    private static int phrase(List<String> tokens, int at, List<Term> terms) {
        for (int length = Math.min(LONGEST_PHRASE, tokens.size() - at); length > 1; length--) {
            List<String> parts = tokens.subList(at, at + length);
            String joined = lower(String.join("", parts));
            boolean letters =
                    parts.get(0).length() == 1 || parts.get(length - 1).length() == 1;
            Set<Term> found = letters && !joined.matches("ro|r?ratio|rvalue") ? Set.of() : Vocabulary.word(joined);
            if (!found.isEmpty()) {
                terms.addAll(found);
                return length;
            }
        }
        return 0;
    }

    private static void single(String token, String before, List<Term> terms, List<String> unknown) {
        String letters = token.length() == 1 ? token : token.replaceFirst("\\d+$", "");
        String word = lower(letters);
        Map<String, Term> subscripts = subscriptsOf(before);
        if (subscripts.containsKey(word)) {
            terms.add(subscripts.getOrDefault(word, Term.NEUTRAL));
        } else if (token.matches("[ACDTW]") && before.length() > 2 && !before.matches("(?i)delta|log")) {
            // As in "Range A", where it is a label.
            unknown.add(token);
        } else if (BY_CASE.containsKey(token)) {
            terms.add(BY_CASE.getOrDefault(token, Term.NEUTRAL));
        } else {
            for (String part : Vocabulary.parts(word)) {
                Set<Term> found = Vocabulary.word(part);
                terms.addAll(found);
                if (found.isEmpty() && (letters.equals(token) || letters.length() > LONGEST_PHRASE)) {
                    unknown.add(part.equals(word) ? letters : part);
                }
            }
        }
    }

    private static Map<String, Term> subscriptsOf(String symbol) {
        return switch (symbol) {
            case "N", "n" -> CYCLE_SUBSCRIPTS;
            case "S", "s", "σ", "τ", "ε", "F", "P", "sigma", "Sigma", "sig", "tau", "eps" -> STRESS_SUBSCRIPTS;
            default -> Map.of();
        };
    }

    /** "Not broken" and "no failure" say the opposite of their last word, and so does "not censored". */
    private static void negate(List<Term> terms) {
        for (int i = 1; i < terms.size(); i++) {
            boolean failure = terms.get(i) == Term.FAILURE || terms.get(i) == Term.SIZE;
            boolean denied = terms.get(i - 1) == Term.NOT || terms.get(i - 1) == Term.SERIAL && failure;
            if (denied && (failure || terms.get(i) == Term.RUN_OUT)) {
                terms.set(i - 1, Term.NEUTRAL);
                terms.set(i, failure ? Term.RUN_OUT : Term.FAILURE);
            }
        }
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** Whether it has any of those terms. */
    public boolean has(Term... any) {
        for (Term term : any) {
            if (terms.contains(term)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it names no quantity but those. */
    public boolean namesOnly(Term... quantities) {
        for (Term term : terms) {
            if (Term.QUANTITIES.contains(term) && !List.of(quantities).contains(term)) {
                return false;
            }
        }
        return true;
    }

    Words and(Words more) {
        List<Term> allTerms = new ArrayList<>(terms);
        allTerms.addAll(more.terms);
        List<String> allUnknown = new ArrayList<>(unknown);
        allUnknown.addAll(more.unknown);
        return new Words(allTerms, allUnknown);
    }
}
