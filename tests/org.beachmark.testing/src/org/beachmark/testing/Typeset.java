package org.beachmark.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the formulas of an HTML report as the eye does, without any help from the code that set them. */
public final class Typeset {
    private static final Pattern FORMULA = Pattern.compile("(?s)<div class=\"formula\">(.*?)</div>");
    private static final Pattern RAISED = Pattern.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+");

    private Typeset() {}

    /** Each formula of a page, with ‹a|b› for a fraction, ⟨x⟩ under a root, ^{x} for a power and _{x} for an index. */
    public static List<String> formulasOf(String html) {
        return FORMULA.matcher(html)
                .results()
                .map(found -> seen(found.group(1)))
                .toList();
    }

    private static String seen(String html) {
        String text = html.replaceAll("<span class=\"unseen\">[^<]*</span>|</?var>", "")
                .replace("<sub>", "_{")
                .replace("<sup>", "^{")
                .replaceAll("</su[bp]>", "}");
        for (String before = ""; !before.equals(text); ) {
            before = text;
            text = text.replaceAll("<span class=\"root\">([^<]*)</span>", "√⟨$1⟩")
                    .replaceAll(
                            "<span class=\"fraction\"><span class=\"above\">([^<]*)</span>"
                                    + "<span class=\"below\">([^<]*)</span></span>",
                            "‹$1|$2›");
        }
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
    }

    /** Holds that both have the same signs in the same order, and the same value however products are read. */
    public static void assertSameMeaning(String plain, String seen) {
        String written = level(plain);
        String read = level(seen.replaceAll("_\\{([^}]*)}", "$1")
                .replaceAll("‹([^|]*)\\|([^›]*)›", "(($1)/($2))")
                .replace("⟨", "(")
                .replace("⟩", ")")
                .replace("^{", "^(")
                .replace('}', ')'));
        String both = plain + "  as  " + seen;
        assertEquals(signs(written), signs(read), both);
        for (boolean tight : List.of(false, true)) {
            double expected = Arithmetic.valueOf(written, tight);
            double tolerance = Double.isFinite(expected) ? 1e-7 * Math.abs(expected) : 0;
            assertEquals(expected, Arithmetic.valueOf(read, tight), tolerance, both);
        }
    }

    /** With carets for raised digits, and one kind of prime. */
    private static String level(String text) {
        return RAISED.matcher(text.replace('′', '\'').replace("_", ""))
                .replaceAll(digits -> "^(" + Normalizer.normalize(digits.group(), Normalizer.Form.NFKC) + ")");
    }

    private static String signs(String text) {
        return text.replaceAll("(?<=\\d)e\\+?(?=-?\\d)", "×10^")
                .replace('−', '-')
                .replaceAll("[\\s()\\[\\]]", "");
    }
}
