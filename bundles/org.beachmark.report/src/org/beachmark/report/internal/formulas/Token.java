package org.beachmark.report.internal.formulas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word or a sign of a formula, or a pair of brackets with all that stands in them.
 *
 * @param text as it was written, with any brackets
 */
record Token(Kind kind, String text, List<Token> inside) {
    /** Tried in this order. */
    enum Kind {
        SPACE("\\s+"),
        /** What is quoted, and the name of a file or a column. K_max is a symbol all the same. */
        VERBATIM("\"[^\"]*\"|“[^”]*”|「[^」]*」|(?!Δ?\\p{L}_\\p{Alnum}+(?![\\w\\\\]|\\.\\w))"
                + "[\\w./\\\\-]*\\w(\\.[A-Za-z]|_\\w)[\\w.]*"),
        NUMBER("\\d+(\\.\\d+)?(e[-+]?\\d+(?![\\w]|\\.\\d))?|½"),
        FUNCTION("(a?sin|a?cos|a?tan|sec|sinh|cosh|tanh|exp|ln|log|log10|min|max|erfc?|sqrt|abs)(?!\\w)"),
        WORD("Lr,max|F∞|" + Symbols.LETTER + "(" + Symbols.LETTER + "|\\w|'(?=[a-z]))*+['′″]*|[\\p{L}&&[^ΣΠ]&&[^"
                + Symbols.LETTER + "]]+"),
        RAISED("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+"),
        SIGN("[-+−±]"),
        RELATION("[=≈≠<>≤≥]"),
        /** A comma between digits or a colon in a ratio is no pause. */
        PAUSE("[,;:.](?=\\s|$)|[、。，；：]"),
        TIMES("[×·*]"),
        SLASH("/"),
        CARET("\\^"),
        RADICAL("√"),
        GROUP("[(\\[]"),
        OTHER("(?s).");

        private final Pattern pattern;

        Kind(String pattern) {
            this.pattern = Pattern.compile(pattern);
        }
    }

    /** What stands beyond either end. */
    static final Token NONE = new Token(Kind.PAUSE, "", List.of());

    private static final int DEEPEST = 20;

    private record Open(int start, List<Token> before) {}

    /** The tokens of a formula; nothing if its brackets do not pair. */
    static Optional<List<Token>> scan(String formula) {
        Deque<Open> open = new ArrayDeque<>();
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < formula.length()) {
            Token token = startingAt(formula, at);
            if (token.is(Kind.GROUP)) {
                open.push(new Open(at, tokens));
                tokens = new ArrayList<>();
            } else if (")]".contains(token.text())) {
                char partner = token.text().equals(")") ? '(' : '[';
                if (open.isEmpty()
                        || open.size() > DEEPEST
                        || formula.charAt(open.element().start()) != partner) {
                    return Optional.empty();
                }
                Open group = open.pop();
                group.before().add(new Token(Kind.GROUP, formula.substring(group.start(), at + 1), tokens));
                tokens = group.before();
            } else {
                tokens.add(token);
            }
            at += token.text().length();
        }
        return open.isEmpty() ? Optional.of(tokens) : Optional.empty();
    }

    private static Token startingAt(String formula, int at) {
        for (Kind kind : Kind.values()) {
            Matcher matcher = kind.pattern.matcher(formula).region(at, formula.length());
            if (matcher.lookingAt()) {
                return new Token(kind, matcher.group(), List.of());
            }
        }
        throw new IllegalStateException(formula);
    }

    boolean is(Kind... kinds) {
        return List.of(kinds).contains(kind);
    }
}
