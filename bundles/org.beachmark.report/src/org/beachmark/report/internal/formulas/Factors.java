package org.beachmark.report.internal.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.report.internal.formulas.Factor.Role;
import org.beachmark.report.internal.formulas.Token.Kind;

/** Binds the tokens within one pair of brackets into factors. A power or a root of unclear reach stays as written. */
final class Factors {
    /** A longer root, power or fraction might not fit a line, and none can be broken. */
    static final int LONGEST = 64;

    private static final Set<String> ALSO_UNITS = Set.of("m", "s", "N", "t", "km", "tf");
    private static final Set<String> ALSO_WORDS = Set.of("a", "A", "An");
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String LEVEL = "0123456789−";

    private final List<Token> tokens;
    private final List<Factor> factors = new ArrayList<>();
    private int next;

    /** Once a caret has stayed, a later one may be part of its exponent. */
    private boolean caretStayed;

    private Factors(List<Token> tokens) {
        this.tokens = tokens;
    }

    static List<Factor> of(List<Token> tokens) {
        Factors reader = new Factors(tokens);
        while (reader.next < tokens.size()) {
            reader.factors.add(reader.read());
        }
        return reader.factors;
    }

    private Token token(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : Token.NONE;
    }

    private Factor read() {
        int index = next++;
        Token token = token(index);
        return switch (token.kind()) {
            case SPACE -> new Factor(Role.SPACE, " ");
            case NUMBER -> withPower(number(token.text(), standsFree() && !isRaised(next)));
            case WORD -> withPower(word(index));
            case GROUP -> withPower(group(token));
            case FUNCTION -> function(token);
            case RADICAL -> root();
            case SIGN -> sign(index);
            case RELATION -> new Factor(token.text().equals("=") ? Role.EQUALS : Role.BOUNDARY, token.text());
            case PAUSE -> new Factor(Role.BOUNDARY, token.text());
            case TIMES -> new Factor(Role.TIMES, token.text());
            case SLASH -> new Factor(Role.SLASH, token.text());
            default -> {
                caretStayed |= token.is(Kind.CARET);
                yield new Factor(Role.OTHER, token.text());
            }
        };
    }

    /** The last factor that is no space. */
    private Factor last() {
        for (int i = factors.size() - 1; i >= 0; i--) {
            if (factors.get(i).role() != Role.SPACE) {
                return factors.get(i);
            }
        }
        return new Factor(Role.BOUNDARY, "");
    }

    /** Whether a number may become a product here. After a slash or "log", 2e6 is not 2 × 10⁶. */
    private boolean standsFree() {
        Factor last = last();
        return last.isBoundary() || last.role() == Role.TIMES || last.role() == Role.PROSE;
    }

    private static Factor number(String text, boolean free) {
        String[] parts = text.split("e\\+?");
        if (parts.length == 1) {
            return new Factor(Role.NUMBER, text);
        }
        List<Term> bare = List.of(
                Term.plain(parts[0] + "×10"), new Term.Superscript(List.of(Term.plain(parts[1].replace('-', '−')))));
        return new Factor(Role.NUMBER, free ? bare : List.of(Term.plain(text)), bare);
    }

    private Factor word(int index) {
        String text = token(index).text();
        Optional<List<Term>> symbol = isUnit(index) || isArticle(index) ? Optional.empty() : Symbols.of(text);
        if (symbol.isPresent()) {
            return new Factor(Role.SYMBOL, symbol.get());
        }
        // Such as πa, which is a product and no word.
        boolean product = text.length() == 2 && text.contains("π");
        return new Factor(product ? Role.OTHER : Role.PROSE, List.of(new Term.Text(text, product)));
    }

    /** As in 5 km, rad/s and MPa√m. */
    private boolean isUnit(int index) {
        Token before = token(index - 1);
        Token earlier = token(index - 2);
        boolean counted = before.is(Kind.SPACE) && earlier.is(Kind.NUMBER);
        boolean per = before.is(Kind.SLASH) && earlier.is(Kind.WORD) && !isSymbol(earlier);
        return ALSO_UNITS.contains(token(index).text()) && (counted || per || before.is(Kind.RADICAL));
    }

    private boolean isArticle(int index) {
        Token before = token(index - 1).is(Kind.SPACE) ? token(index - 2) : token(index - 1);
        Token noun = token(index + 2);
        return ALSO_WORDS.contains(token(index).text())
                && before.is(Kind.WORD, Kind.PAUSE, Kind.NUMBER)
                && token(index + 1).is(Kind.SPACE)
                && noun.is(Kind.WORD)
                && !isSymbol(noun);
    }

    private static boolean isSymbol(Token token) {
        return token.is(Kind.WORD) && Symbols.of(token.text()).isPresent();
    }

    private static Factor group(Token token) {
        String text = token.text();
        List<Term> inside = Factor.termsOf(of(token.inside()));
        List<Term> whole = bracketed(text.substring(0, 1), inside, text.substring(text.length() - 1));
        // The brackets of a list or a condition say more than what goes first.
        boolean needed = inside.isEmpty() || token.inside().stream().anyMatch(t -> t.is(Kind.PAUSE, Kind.RELATION));
        return new Factor(Role.COMPOUND, whole, needed ? whole : inside);
    }

    private Factor function(Token name) {
        return token(next).is(Kind.GROUP) ? withPower(call(name, token(next++))) : new Factor(Role.OTHER, name.text());
    }

    private static Factor call(Token name, Token argument) {
        return new Factor(
                Role.COMPOUND,
                joined(List.of(Term.plain(name.text())), group(argument).terms()));
    }

    private Factor sign(int index) {
        boolean negative = token(index).text().equals("-")
                && token(index + 1).is(Kind.NUMBER)
                && token(index - 1).is(Kind.SPACE, Kind.PAUSE);
        Factor last = last();
        return new Factor(
                last.isOperand() || last.isBoundary() ? Role.BOUNDARY : Role.OTHER,
                negative ? "−" : token(index).text());
    }

    private Factor root() {
        boolean call = token(next).is(Kind.FUNCTION) && token(next + 1).is(Kind.GROUP);
        int end = next + (call ? 2 : 1);
        Optional<List<Term>> radicand =
                call ? Optional.of(call(token(next), token(next + 1)).terms()) : operand(next);
        if (radicand.isEmpty() || isRaised(end) || token(end - 1).text().length() > LONGEST) {
            return new Factor(Role.OTHER, "√");
        }
        next = end;
        return new Factor(Role.COMPOUND, List.of(new Term.Root(radicand.get())));
    }

    /** What a caret or a radical takes: brackets, or one number or symbol to which nothing clings. */
    private Optional<List<Term>> operand(int index) {
        Token token = token(index);
        if (token.is(Kind.GROUP)) {
            return Optional.of(group(token).bare());
        }
        Token after = token(index + 1);
        // Japanese text follows without a space.
        boolean prose = after.is(Kind.WORD) && !after.text().matches(Symbols.LETTER + ".*");
        if (!prose && after.is(Kind.WORD, Kind.NUMBER, Kind.FUNCTION, Kind.GROUP, Kind.VERBATIM, Kind.OTHER)) {
            return Optional.empty();
        }
        if (token.is(Kind.NUMBER)) {
            return Optional.of(number(token.text(), true).bare());
        }
        return isSymbol(token) ? Optional.of(word(index).terms()) : Optional.empty();
    }

    private boolean isRaised(int index) {
        return token(index).is(Kind.CARET, Kind.RAISED);
    }

    private Factor withPower(Factor base) {
        return exponent()
                .map(exponent -> new Factor(
                        base.isOperand() ? Role.COMPOUND : base.role(),
                        joined(base.terms(), List.of(new Term.Superscript(exponent)))))
                .orElse(base);
    }

    private Optional<List<Term>> exponent() {
        if (token(next).is(Kind.RAISED)) {
            return Optional.of(List.of(Term.plain(token(next++)
                    .text()
                    .chars()
                    .mapToObj(digit -> String.valueOf(LEVEL.charAt(RAISED.indexOf(digit))))
                    .collect(Collectors.joining()))));
        }
        boolean signed = token(next + 1).is(Kind.SIGN);
        int index = next + (signed ? 2 : 1);
        if (!token(next).is(Kind.CARET)
                || caretStayed
                || isRaised(index + 1)
                || token(index).text().length() > LONGEST) {
            return Optional.empty();
        }
        Optional<List<Term>> exponent = operand(index);
        if (exponent.isEmpty()) {
            return exponent;
        }
        next = index + 1;
        if (!signed) {
            return exponent;
        }
        // After a sign, brackets stay: −(a + b).
        List<Term> rest = token(index).is(Kind.GROUP) ? group(token(index)).terms() : exponent.get();
        return Optional.of(joined(List.of(Term.plain(token(index - 1).text().replace('-', '−'))), rest));
    }

    private static List<Term> bracketed(String open, List<Term> inside, String close) {
        return joined(joined(List.of(Term.plain(open)), inside), List.of(Term.plain(close)));
    }

    private static List<Term> joined(List<Term> first, List<Term> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
