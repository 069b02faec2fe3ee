package org.beachmark.io.internal.headings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a heading says its numbers count in, as in "Cycles (millions)" or "N/1000".
 *
 * @param factor as written: 1000 for "× 1000" and for "/1000" alike
 * @param certain false if the text can be read another way, as "x106" can
 * @param rest the text without it
 */
public record Multiplier(double factor, boolean certain, String rest) {
    private static final String SIGN = "(?:(?<!\\p{L})x|x(?= ?1)|[×*·/]|\\bin\\b) ?";

    private static final Pattern POWER =
            Pattern.compile("(?i)(?:" + SIGN + ")?(?:(?<![\\d.])(?:10 ?(?:\\^|\\*\\*) ?|1(?:\\.0+)?e|10(?=-\\d))"
                    + "|(?<![\\p{L}\\d])e(?=[-+]?0?[369]\\b))[({]?([-+]?\\d\\d?)(?!\\d)}?");

    /** A power of ten that has lost its superscript, or is typed as 10E6. */
    private static final Pattern FLATTENED = Pattern.compile("(?i)(?:" + SIGN + "|^)10e?([2-9])(?!\\d)");

    private static final Pattern ZEROS = Pattern.compile(
            "(?i)(?:(?:" + SIGN + "|^)1|(?<![\\p{L}\\d.])1(?=[0,.' ]+(?:'?s\\b|er\\b))|(?<![\\d.,])(?='?000))"
                    + "((?:[,.' ]?0)+)(?![.,]?\\d)(?:'?s\\b|er\\b)?");

    private static final Pattern WORD = Pattern.compile(
            "(?i:(?<!\\p{L})(?:(thousands?|tausend|tsd|kilo(?![np]))|(million(?:s|en)?|mio|mill|mln|mega(?!p))"
                    + "|(billions?|milliarden?|mrd)|(hundreds?)))"
                    + "|(?<!\\p{L})(?:([kK])|(M))(?=-? ?(?i:cyc|zyk|lw|last|回))|(百万)|(千)|(万)|(億)");

    /** For each group of the above. */
    private static final double[] WORD_FACTORS = {1e3, 1e6, 1e9, 100, 1e3, 1e6, 1e6, 1e3, 1e4, 1e8};

    /** After the cycles, a letter by itself. */
    private static final Pattern LETTER = Pattern.compile("(?<![\\p{L}\\d])(?:([kK])|M|m(?=\\W*$))(?![\\p{L}\\d])");

    /** The one in a text, or a factor of 1. */
    static Multiplier in(String text) {
        Matcher word = WORD.matcher(text);
        if (word.find()) {
            int group = 1;
            while (word.group(group) == null) {
                group++;
            }
            Multiplier more = in(without(word, text));
            return new Multiplier(WORD_FACTORS[group - 1] * more.factor, more.factor == 1, more.rest);
        }
        return text.indexOf('0') < 0 && !text.matches(".*[eE][-+]?\\d.*")
                ? new Multiplier(1, true, text)
                : digits(text);
    }

    private static Multiplier digits(String text) {
        Matcher power = POWER.matcher(text);
        if (power.find()) {
            return new Multiplier(Double.parseDouble("1e" + power.group(1)), true, without(power, text));
        }
        Matcher flattened = FLATTENED.matcher(text);
        if (flattened.find()) {
            return new Multiplier(Double.parseDouble("1e" + flattened.group(1)), false, without(flattened, text));
        }
        Matcher zeros = ZEROS.matcher(text);
        if (zeros.find()) {
            String digits = zeros.group(1).replaceAll("\\D", "");
            return new Multiplier(Double.parseDouble("1" + digits), true, without(zeros, text));
        }
        return new Multiplier(1, true, text);
    }

    /** In a heading of cycles, where a lone k or M can be nothing else. */
    static Multiplier ofCycles(String text) {
        Multiplier found = in(text);
        Matcher letter = LETTER.matcher(text);
        if (found.factor == 1 && letter.find()) {
            return new Multiplier(letter.group(1) == null ? 1e6 : 1e3, true, without(letter, text));
        }
        return found;
    }

    private static String without(Matcher found, String text) {
        return text.substring(0, found.start()) + " " + text.substring(found.end());
    }
}
