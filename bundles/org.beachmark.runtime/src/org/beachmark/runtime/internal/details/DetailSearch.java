package org.beachmark.runtime.internal.details;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.Detail;

/**
 * The details that some plain words mean.
 *
 * @param found those that have the most of the words, the closest first
 * @param complete whether they have all of them
 */
public record DetailSearch(List<Detail> found, boolean complete) {
    /** Keeps ids such as 8.4/1 in one piece. */
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}./]+|\\.(?!\\d)");

    private static final int FIRST_KANA = 0x3040;

    /** How many of the words a detail has anywhere, and how many in its title. */
    private record Match(Detail detail, long anywhere, long inTitle) {}

    /** Searches the ids, titles, references and keywords. Without a word, it finds every detail. */
    public static DetailSearch of(List<Detail> details, String query) {
        List<Detail> named = details.stream()
                .filter(detail -> detail.ids().stream().anyMatch(query.strip()::equalsIgnoreCase))
                .toList();
        List<String> wanted = new ArrayList<>(words(query));
        wanted.removeAll(words(Messages.FILLER_WORDS.text()));
        List<Match> matches =
                details.stream().map(detail -> match(detail, wanted)).toList();
        long most = matches.stream().mapToLong(Match::anywhere).max().orElse(0);
        List<Detail> found = matches.stream()
                .filter(match -> match.anywhere() == most && (most > 0 || wanted.isEmpty()))
                .sorted(Comparator.comparing((Match match) -> !named.contains(match.detail()))
                        .thenComparingLong(match -> -match.inTitle()))
                .map(Match::detail)
                .toList();
        return new DetailSearch(found, most == wanted.size());
    }

    private static Match match(Detail detail, List<String> wanted) {
        String all =
                String.join(" ", String.join(" ", detail.ids()), detail.title(), detail.reference(), detail.keywords());
        return new Match(detail, count(wanted, words(all)), count(wanted, words(detail.title())));
    }

    private static long count(List<String> wanted, List<String> words) {
        return wanted.stream()
                .filter(query -> words.stream().anyMatch(word -> means(query, word)))
                .count();
    }

    /** A word is found by its start, and by its plural. 8.4 finds 8.4/1, but 8.1/1 does not find 8.1/10. */
    private static boolean means(String query, String word) {
        if (Character.isDigit(query.charAt(query.length() - 1))) {
            return word.equals(query) || word.startsWith(query + "/");
        }
        // Japanese has no spaces, so a word may stand anywhere in a phrase.
        if (query.codePoints().anyMatch(letter -> letter >= FIRST_KANA)) {
            return word.contains(query);
        }
        boolean plural = query.length() > 3 && query.endsWith("s") && !query.endsWith("ss");
        return word.startsWith(plural ? query.substring(0, query.length() - 1) : query);
    }

    private static List<String> words(String text) {
        return Arrays.stream(BETWEEN_WORDS.split(text.toLowerCase(Locale.ROOT)))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }
}
