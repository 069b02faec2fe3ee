package org.beachmark.sn.internal.series;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.headings.Words;
import org.beachmark.io.internal.tables.Missing;
import org.beachmark.io.internal.tables.Survey;

/**
 * A column that says which tests ran out.
 *
 * @param meanings for a cell in lower case, whether it marks a run-out: from the user, or from the heading's legend
 */
record MarkColumn(int index, Kind kind, Map<String, Boolean> meanings) {
    private static final Pattern YES = Pattern.compile("1([.,]0*)?|y|yes|true|t|x|\\*|j|ja|wahr|はい|有り?|あり|○|〇|✓|✔");
    private static final Pattern NO = Pattern.compile("0([.,]0*)?|n|no|false|nein|falsch|いいえ|無し?|なし|×");
    private static final Pattern ARROW = Pattern.compile(">|→|->|↑|r\\.?/?o\\.?");

    /** What its heading says. */
    enum Kind {
        /** A yes marks a run-out. */
        RUN_OUT,
        /** A yes marks a failure. */
        FAILURE,
        /** The cells must say it in words. */
        STATUS,
        /** Any other text, in which only a cell that says "run-out" and no more counts. */
        OTHER,
        /** The user has named the marks of a run-out, and any other cell is a failure. */
        TOLD
    }

    /** What a cell says. */
    enum Says {
        RUN_OUT,
        FAILURE,
        /** It may be meant to mark a run-out. */
        DOUBT,
        /** A flag that cannot be read. */
        FAULT
    }

    static MarkColumn of(Survey table, int index) {
        Heading heading = table.heading(index);
        Map<String, Boolean> meanings = new HashMap<>();
        heading.legend().forEach((left, right) -> {
            explain(left, right, meanings);
            explain(right, left, meanings);
        });
        if (meanings.size() == 1 && meanings.keySet().iterator().next().matches("[01]")) {
            Map.Entry<String, Boolean> one = meanings.entrySet().iterator().next();
            meanings.put(one.getKey().equals("1") ? "0" : "1", !one.getValue());
        }
        Kind kind = meanings.isEmpty() ? kind(table, index) : Kind.STATUS;
        // Where failures are ticked, the others are left empty.
        List<String> marks = table.distinct(index);
        if (kind == Kind.FAILURE
                && marks.size() == 1
                && YES.matcher(marks.get(0).toLowerCase(Locale.ROOT)).matches()) {
            meanings.put("", true);
        }
        return new MarkColumn(index, kind, meanings);
    }

    private static void explain(String mark, String meaning, Map<String, Boolean> meanings) {
        Words words = Words.of(meaning);
        if (words.has(Term.RUN_OUT, Term.FAILURE)) {
            meanings.put(mark.toLowerCase(Locale.ROOT), words.has(Term.RUN_OUT));
        }
    }

    private static Kind kind(Survey table, int index) {
        Heading heading = table.heading(index);
        boolean flags = table.distinct(index).stream().allMatch(MarkColumn::isFlag);
        if (!flags && (heading.isLoad() || heading.has(Term.CYCLES, Term.LIFE, Term.SIZE, Term.TIME, Term.PROPERTY))) {
            return Kind.OTHER;
        }
        // "Crack?" with yes and no.
        if (flags
                && heading.has(Term.SIZE)
                && !heading.has(Term.SYMBOL, Term.RUN_OUT)
                && heading.words().unknown().isEmpty()
                && !table.isNumeric(index)
                && !table.first(index).isEmpty()) {
            return Kind.FAILURE;
        }
        return byWords(heading);
    }

    private static Kind byWords(Heading heading) {
        if (heading.has(Term.RUN_OUT) != heading.has(Term.FAILURE)) {
            // "Failure location" and "Failure mode" hold no yes or no.
            boolean bare = heading.words().unknown().isEmpty()
                    && !heading.has(Term.GAUGE, Term.CONDITION, Term.SIZE, Term.REMARK);
            if (heading.has(Term.RUN_OUT)) {
                return Kind.RUN_OUT;
            }
            return bare && !heading.has(Term.NUMBER) ? Kind.FAILURE : Kind.OTHER;
        }
        boolean status = heading.has(Term.STATUS)
                && !heading.has(Term.CONDITION, Term.GAUGE, Term.SERIAL)
                && !heading.text().matches("(?i).*code.*");
        return heading.has(Term.RUN_OUT) || status ? Kind.STATUS : Kind.OTHER;
    }

    static boolean isFlag(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return YES.matcher(word).matches() || NO.matcher(word).matches();
    }

    Says read(String cell) {
        String word = cell.toLowerCase(Locale.ROOT).replaceFirst("^([01])[.,]0*$", "$1");
        if (kind == Kind.TOLD || meanings.containsKey(word)) {
            return meanings.getOrDefault(word, false) ? Says.RUN_OUT : Says.FAILURE;
        }
        if (kind != Kind.OTHER && isFlag(word)) {
            if (kind == Kind.STATUS) {
                return Says.FAULT;
            }
            return YES.matcher(word).matches() == (kind == Kind.RUN_OUT) ? Says.RUN_OUT : Says.FAILURE;
        }
        if (Missing.is(word)) {
            return kind == Kind.FAILURE ? Says.FAULT : Says.FAILURE;
        }
        return ARROW.matcher(word).matches() || kind != Kind.OTHER && word.matches("right|dl|o\\. ?b\\.?|nf")
                ? Says.RUN_OUT
                : inWords(cell);
    }

    private Says inWords(String cell) {
        Words words = Words.of(cell.replaceAll("(?i)\\bran out", "runout").replaceAll("(?i)right[- ]", ""));
        boolean bare = words.unknown().isEmpty()
                && !words.has(Term.FAILURE, Term.NOT)
                && !cell.matches("\\p{L}{1,3}[-_ ]?\\d+");
        if (words.has(Term.RUN_OUT)) {
            boolean named = kind == Kind.OTHER && cell.matches("\\p{L}{1,3}[-_ ]?\\d+");
            if (bare) {
                return Says.RUN_OUT;
            }
            return named ? Says.FAILURE : Says.DOUBT;
        }
        if (kind == Kind.OTHER
                || words.has(Term.FAILURE)
                || kind == Kind.STATUS && cell.equals("F")
                || kind == Kind.FAILURE && cell.length() > 2) {
            return Says.FAILURE;
        }
        return kind == Kind.STATUS ? Says.DOUBT : Says.FAULT;
    }
}
