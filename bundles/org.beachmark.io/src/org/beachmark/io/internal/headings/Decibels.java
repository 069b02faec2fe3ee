package org.beachmark.io.internal.headings;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text's word for decibels, with the number that they refer to.
 *
 * @param reference NaN if the text gives none
 * @param before the text ahead of them
 * @param after the text behind them
 */
public record Decibels(double reference, String before, String after) {
    private static final Pattern CLAUSE =
            Pattern.compile("(?i)(?:(?<!\\p{IsLatin})(?:db|de[cz]ibels?)(?=re|\\P{IsLatin}|$)"
                    + "|デシベル|(?<![\\d.])10 ?[*×·]? ?(?:log(?:10)?|lg)(?!\\d))"
                    + "(?:[ ,_(]*(?:relative to|re[fl]?\\.?|/)[ _:=]*"
                    + "(?:10\\^([-+]?\\d\\d?)|(\\d+(?:\\.\\d+)?(?:e[-+]?\\d\\d?)?)|\\((1))(?![\\d.,^]))?");

    /** The first in a text. */
    public static Optional<Decibels> in(String text) {
        String plain = DensityWords.plain(text);
        Matcher clause = CLAUSE.matcher(plain);
        if (!clause.find()) {
            return Optional.empty();
        }
        double reference = clause.group(3) == null ? Double.NaN : 1;
        if (clause.group(1) != null) {
            reference = Double.parseDouble("1e" + clause.group(1));
        } else if (clause.group(2) != null) {
            reference = Double.parseDouble(clause.group(2));
        }
        return Optional.of(new Decibels(reference, plain.substring(0, clause.start()), plain.substring(clause.end())));
    }

    /** The text without them. */
    public String rest() {
        return before + " " + after;
    }
}
