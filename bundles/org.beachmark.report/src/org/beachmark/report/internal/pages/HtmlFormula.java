package org.beachmark.report.internal.pages;

import java.util.List;
import java.util.stream.Collectors;
import org.beachmark.report.internal.formulas.Term;

/** A formula in HTML that needs no font of its own. Unseen brackets keep it right when it is copied or read aloud. */
final class HtmlFormula {
    private HtmlFormula() {}

    static String of(List<Term> terms) {
        return terms.stream().map(HtmlFormula::of).collect(Collectors.joining());
    }

    private static String of(Term term) {
        if (term instanceof Term.Subscript subscript) {
            return "<sub>" + HtmlPages.escape(subscript.text()) + "</sub>";
        }
        if (term instanceof Term.Superscript superscript) {
            return unseen("^(") + "<sup>" + of(superscript.terms()) + "</sup>" + unseen(")");
        }
        if (term instanceof Term.Root root) {
            return unseen("√(") + span("root", of(root.terms())) + unseen(")");
        }
        if (term instanceof Term.Fraction fraction) {
            String parts = span("above", of(fraction.above())) + unseen(")/(") + span("below", of(fraction.below()));
            return unseen("(") + span("fraction", parts) + unseen(")");
        }
        Term.Text text = (Term.Text) term;
        String escaped = HtmlPages.escape(text.text());
        return text.variable() && !escaped.isEmpty() ? "<var>" + escaped + "</var>" : escaped;
    }

    private static String unseen(String text) {
        return span("unseen", text);
    }

    private static String span(String kind, String content) {
        return "<span class=\"" + kind + "\">" + content + "</span>";
    }
}
