package org.beachmark.reliability.internal.formulas;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.beachmark.core.InputException;
import org.beachmark.core.units.Dimension;

/**
 * Reads arithmetic into a function. It knows numbers, names, + − * / ^ and a fixed list of functions, and so can run no
 * code; the expression libraries at hand can all call Java.
 */
public final class Formula {
    private static final int LONGEST = 5000;
    private static final int DEEPEST = 100;
    private static final Pattern TOKEN =
            Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|[\\p{L}_][\\p{L}\\p{N}_]*|\\*\\*|\\S");
    private static final Map<String, DoubleUnaryOperator> UNARY = new TreeMap<>(Map.ofEntries(
            unary("sqrt", Math::sqrt),
            unary("exp", Math::exp),
            unary("ln", Math::log),
            unary("log", Math::log),
            unary("log10", Math::log10),
            unary("abs", Math::abs),
            unary("sin", Math::sin),
            unary("cos", Math::cos),
            unary("tan", Math::tan),
            unary("asin", Math::asin),
            unary("acos", Math::acos),
            unary("atan", Math::atan),
            unary("sinh", Math::sinh),
            unary("cosh", Math::cosh),
            unary("tanh", Math::tanh)));
    private static final Map<String, DoubleBinaryOperator> FOLDED =
            new TreeMap<>(Map.<String, DoubleBinaryOperator>of("min", Math::min, "max", Math::max, "pow", Math::pow));

    private final List<MatchResult> tokens;
    private final List<String> variables;
    private final Map<String, Double> constants;
    private int next;
    private int depth;

    private Formula(String text, List<String> variables, Map<String, Double> constants) {
        this.tokens = TOKEN.matcher(text.replace('−', '-').replace('×', '*'))
                .results()
                .toList();
        this.variables = variables;
        this.constants = constants;
    }

    private static Map.Entry<String, DoubleUnaryOperator> unary(String name, DoubleUnaryOperator function) {
        return Map.entry(name, function);
    }

    /** The formula as a function of the variables, in their order. */
    public static Term parse(String text, List<String> variables, Map<String, Double> constants) {
        if (text.length() > LONGEST) {
            throw new InputException(Messages.HAS_CHARACTERS_LIMIT.text(text.length(), LONGEST));
        }
        Formula formula = new Formula(text, variables, constants);
        Term whole = formula.sum();
        if (formula.next < formula.tokens.size()) {
            throw formula.expected(Messages.ONE_OF.text());
        }
        return whole;
    }

    /** Whether a formula holds a name. */
    public static boolean mentions(String text, String name) {
        return TOKEN.matcher(text).results().anyMatch(token -> token.group().equals(name));
    }

    private Term sum() {
        Term result = product();
        while (peek().matches("[-+]")) {
            result = new Term.Arithmetic(tokens.get(next++).group().charAt(0), result, product());
        }
        return result;
    }

    private Term product() {
        Term result = signed();
        while (peek().matches("[*/]")) {
            result = new Term.Arithmetic(tokens.get(next++).group().charAt(0), result, signed());
        }
        return result;
    }

    /** As in mathematics, −a^b is −(a^b), and a^b^c is a^(b^c). */
    private Term signed() {
        if (++depth > DEEPEST) {
            throw new InputException(Messages.IS_NESTED_MORE_THAN_DEEP.text(DEEPEST));
        }
        Term result;
        if (take("-")) {
            result = new Term.Arithmetic('*', new Term.Constant(-1), signed());
        } else if (take("+")) {
            result = signed();
        } else {
            Term base = atom();
            result = take("^") || take("**") ? new Term.Binary(Math::pow, base, signed()) : base;
        }
        depth--;
        return result;
    }

    private Term atom() {
        String token = peek();
        if (take("(")) {
            return closed(sum());
        }
        if (next + 1 < tokens.size()
                && tokens.get(next + 1).group().equals("(")
                && (UNARY.containsKey(token) || FOLDED.containsKey(token))) {
            next += 2;
            return closed(call(token));
        }
        int index = variables.indexOf(token);
        if (index >= 0) {
            next++;
            return new Term.Input(index);
        }
        double number = token.matches("\\.?\\d.*")
                ? Dimension.NONE.parse(token)
                : constants.getOrDefault(token, token.matches("pi|π") ? Math.PI : Double.NaN);
        if (Double.isNaN(number)) {
            throw expected(Messages.NUMBER_PI_VARIABLE_OR_FUNCTION.text(
                    String.join(", ", variables),
                    String.join(", ", UNARY.keySet()),
                    String.join(", ", FOLDED.keySet())));
        }
        next++;
        return new Term.Constant(number);
    }

    private Term call(String name) {
        Term first = sum();
        if (UNARY.containsKey(name)) {
            DoubleUnaryOperator function = Objects.requireNonNull(UNARY.get(name));
            return new Term.Binary((a, b) -> function.applyAsDouble(a), first, new Term.Constant(0));
        }
        Term result = first;
        do {
            if (!take(",")) {
                throw expected(Messages.COMMA_AND_ANOTHER_ARGUMENT.text());
            }
            result = new Term.Binary(Objects.requireNonNull(FOLDED.get(name)), result, sum());
        } while (peek().equals(",") && !name.equals("pow"));
        return result;
    }

    private Term closed(Term inner) {
        if (!take(")")) {
            throw expected(Messages.CLOSING_BRACKET.text());
        }
        return inner;
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next).group() : "";
    }

    private boolean take(String token) {
        boolean there = peek().equals(token);
        next += there ? 1 : 0;
        return there;
    }

    private InputException expected(String what) {
        return new InputException(
                next < tokens.size()
                        ? Messages.AT_CHARACTER_STANDS.text(tokens.get(next).start() + 1, peek(), what)
                        : Messages.IT_ENDS_TOO_SOON.text(what));
    }
}
