package org.beachmark.testing;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Gives any line of the working a value, by which two spellings of it can be compared. A name has a value that follows
 * from its letters, and a sign without one, such as that of a sum, is a function that is not linear.
 */
final class Arithmetic {
    private static final Pattern TOKEN =
            Pattern.compile("\\d+(\\.\\d+)?(e[-+]?\\d+(?!\\w))?|[\\p{L}&&[^ΣΠ]][\\p{L}\\d'&&[^ΣΠ]]*|\\S");
    private static final Pattern FUNCTION = Pattern.compile("[Σ∫Π∂√]|ln|log|log10|exp|a?sin|cos|tan|sec|min|max|erfc");
    private static final Pattern PAUSE = Pattern.compile("[=<>≤≥≈,;:.、。]|[a-z]{3,}|to|at|of|in|is|by|or|on");

    private final List<String> tokens;
    private final boolean tight;
    private int next;

    private Arithmetic(String text, boolean tight) {
        this.tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
        this.tight = tight;
    }

    /** Where products are tight, a/b c is a/(b c), and log a/b is log(a/b). People read them both ways. */
    static double valueOf(String text, boolean tight) {
        Arithmetic reader = new Arithmetic(text, tight);
        double value = reader.clauses();
        while (reader.take("[)\\]]")) {
            value = bounded(value) + reader.clauses();
        }
        return value;
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next) : "";
    }

    private boolean take(String pattern) {
        boolean found = peek().matches(pattern);
        next += found ? 1 : 0;
        return found;
    }

    private boolean atPause() {
        return PAUSE.matcher(peek()).matches() && !FUNCTION.matcher(peek()).matches();
    }

    private boolean atFactor() {
        return !atPause() && !peek().matches("[-+−×·*/^)\\]]?");
    }

    /** So that a small clause is not lost beside a large one. */
    private static double bounded(double value) {
        return Math.sin(Math.log(Math.abs(value) + Double.MIN_NORMAL)) + 0.3 * Math.signum(value);
    }

    private double clauses() {
        double value = sum();
        while (atPause()) {
            next++;
            value = 3 + 0.9 * bounded(value) + bounded(sum());
        }
        return value;
    }

    private double sum() {
        double value = product();
        while (peek().matches("[-+−]")) {
            value += (tokens.get(next++).equals("+") ? 1 : -1) * product();
        }
        return value;
    }

    private double product() {
        double value = chain();
        while (atFactor() || peek().matches("[×·*/]")) {
            boolean divided = take("/");
            take("[×·*]");
            value = divided ? value / chain() : value * chain();
        }
        return value;
    }

    private double chain() {
        double value = power();
        while (tight && atFactor()) {
            value *= power();
        }
        return value;
    }

    private double power() {
        if (take("[-−]")) {
            return -power();
        }
        double value = atom();
        return take("\\^") ? Math.pow(Math.abs(value), Math.max(-20, Math.min(20, power()))) : value;
    }

    private double atom() {
        if (!atFactor()) {
            return 1.37;
        }
        if (take("[(\\[]")) {
            double value = clauses();
            take("[)\\]]");
            return value;
        }
        String token = tokens.get(next++);
        if (FUNCTION.matcher(token).matches()) {
            return token.equals("√") ? Math.sqrt(Math.abs(argument(false))) : 2 + bounded(argument(tight));
        }
        return token.matches("\\d.*") ? Double.parseDouble(token) : 1.1 + Math.floorMod(token.hashCode(), 97) / 53.0;
    }

    private double argument(boolean wholeProduct) {
        if (peek().matches("[(\\[]")) {
            return atom();
        }
        return wholeProduct ? product() : power();
    }
}
