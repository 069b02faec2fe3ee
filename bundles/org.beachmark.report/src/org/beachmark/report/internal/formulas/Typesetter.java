package org.beachmark.report.internal.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.report.internal.formulas.Factor.Role;

/**
 * Sets a formula of plain text, which may hold prose. Nothing changes its order, and whatever could be read in two ways
 * stays as it was written, so a formula keeps its meaning whoever wrote it.
 */
public final class Typesetter {
    private static final int LONGEST_FORMULA = 2000;

    private Typesetter() {}

    /** A line of the working. */
    public static List<Term> formula(String text) {
        return factors(text).map(Typesetter::stacked).orElse(List.of(Term.plain(text)));
    }

    /** A symbol in a table, which keeps to one line. */
    public static List<Term> symbol(String text) {
        return factors(text).map(Factor::termsOf).orElse(List.of(Term.plain(text)));
    }

    private static Optional<List<Factor>> factors(String text) {
        return text.length() > LONGEST_FORMULA
                ? Optional.empty()
                : Token.scan(text).map(Factors::of);
    }

    /** Only products outside all brackets are stacked, so no bracket or root has to grow around a fraction. */
    private static List<Term> stacked(List<Factor> factors) {
        List<Term> terms = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= factors.size(); end++) {
            if (end == factors.size() || factors.get(end).isBoundary()) {
                List<Factor> product = factors.subList(start, end);
                boolean equated = is(factors, start - 1, Role.EQUALS) || is(factors, end, Role.EQUALS);
                terms.addAll(fraction(product, equated).orElseGet(() -> Factor.termsOf(product)));
                terms.addAll(end < factors.size() ? factors.get(end).terms() : List.of());
                start = end + 1;
            }
        }
        return terms;
    }

    /**
     * A product with one slash and a single factor after it. A bare a/b is stacked only in an equation, since 8.4/1
     * may be a name.
     */
    private static Optional<List<Term>> fraction(List<Factor> product, boolean equated) {
        int slash = product.stream().map(Factor::role).toList().indexOf(Role.SLASH);
        if (slash < 0) {
            return Optional.empty();
        }
        List<Factor> above = stripped(product.subList(0, slash));
        List<Factor> below = stripped(product.subList(slash + 1, product.size()));
        if (below.size() != 1 || !below.get(0).isOperand() || !isProduct(above)) {
            return Optional.empty();
        }
        List<Term> top = above.size() == 1 ? above.get(0).bare() : Factor.termsOf(above);
        List<Term> bottom = below.get(0).bare();
        boolean simple = above.size() == 1 && !is(above, 0, Role.COMPOUND) && !is(below, 0, Role.COMPOUND);
        if (simple && !equated || Math.max(length(top), length(bottom)) > Factors.LONGEST) {
            return Optional.empty();
        }
        return Optional.of(List.of(
                Term.plain(is(product, 0, Role.SPACE) ? " " : ""),
                new Term.Fraction(top, bottom),
                Term.plain(is(product, product.size() - 1, Role.SPACE) ? " " : "")));
    }

    /** Whether these only multiply each other. Two numbers side by side may be a mixed one, as in 1 1/2. */
    private static boolean isProduct(List<Factor> factors) {
        Role last = Role.TIMES;
        for (Factor factor : factors) {
            if (factor.role() != Role.SPACE) {
                boolean allowed = factor.isOperand() || factor.role() == Role.TIMES && last != Role.TIMES;
                if (!allowed || factor.role() == Role.NUMBER && last == Role.NUMBER) {
                    return false;
                }
                last = factor.role();
            }
        }
        return last != Role.TIMES;
    }

    private static List<Factor> stripped(List<Factor> factors) {
        int from = is(factors, 0, Role.SPACE) ? 1 : 0;
        int to = factors.size() - (is(factors, factors.size() - 1, Role.SPACE) ? 1 : 0);
        return factors.subList(from, Math.max(from, to));
    }

    private static boolean is(List<Factor> factors, int index, Role role) {
        return index >= 0 && index < factors.size() && factors.get(index).role() == role;
    }

    /** About how many letters some terms take on the line. */
    private static int length(List<Term> terms) {
        int length = 0;
        for (Term term : terms) {
            if (term instanceof Term.Text text) {
                length += text.text().length();
            } else if (term instanceof Term.Subscript subscript) {
                length += subscript.text().length();
            } else if (term instanceof Term.Superscript superscript) {
                length += length(superscript.terms());
            } else if (term instanceof Term.Root root) {
                length += 1 + length(root.terms());
            }
        }
        return length;
    }
}
