package org.beachmark.io.internal.headings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.units.Dimension;

/** Finds the unit in a heading. */
public final class Units {
    /** Those that a heading may hold anywhere. Times are left out, since "min" and "day" are also words. */
    static final Dimension[] MEASURED = {
        Dimension.STRESS, Dimension.STRAIN, Dimension.FORCE, Dimension.LENGTH, Dimension.ACCELERATION
    };

    /** What stands in brackets, or a word. Of two letters only "kN" and "µε": "PA" may be a gauge, and "in" a word. */
    private static final Pattern INNER_UNIT = Pattern.compile("(?<=[(\\[])[^)\\]]+|[\\p{L}/²^]{3,}2?|kN|[µμ]ε");

    private Units() {}

    /** A unit of one of those dimensions in a text such as "stress_ksi" or "Stress in ksi at midspan"; else empty. */
    public static String within(String text, Dimension... dimensions) {
        for (int start = 0; start < text.length(); start++) {
            boolean tail = start == 0 ? text.length() > 1 : "_ /-,".indexOf(text.charAt(start - 1)) >= 0;
            if (tail && isOne(text.substring(start).replace('_', '/'), dimensions)) {
                return text.substring(start).replace('_', '/').strip();
            }
        }
        Matcher inner = INNER_UNIT.matcher(text);
        while (inner.find()) {
            if (isOne(inner.group(), dimensions)) {
                return inner.group().strip();
            }
        }
        return "";
    }

    /** Whether a whole text is a unit of one of those dimensions. */
    public static boolean isOne(String text, Dimension... dimensions) {
        for (Dimension dimension : dimensions) {
            if (dimension.factor(text).isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** Whether two spellings are one unit. */
    public static boolean same(String one, String other) {
        return one.equals(other)
                || Stream.of(MEASURED)
                        .anyMatch(kind ->
                                kind.factor(one).isPresent() && kind.factor(one).equals(kind.factor(other)));
    }
}
