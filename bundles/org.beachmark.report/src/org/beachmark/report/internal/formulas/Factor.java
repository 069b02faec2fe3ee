package org.beachmark.report.internal.formulas;

import java.util.List;

/**
 * Tokens that belong together, as a symbol with its power does, and how they are set.
 *
 * @param terms as it stands on the line
 * @param bare as it stands alone over or under a bar, where it needs no brackets
 */
record Factor(Role role, List<Term> terms, List<Term> bare) {
    /** What it is to a fraction. */
    enum Role {
        NUMBER,
        SYMBOL,
        /** Brackets, a root, a power, or a function with its argument. */
        COMPOUND,
        TIMES,
        SLASH,
        SPACE,
        EQUALS,
        /** Any other relation, a plus, a minus or a pause: no product reaches across it. */
        BOUNDARY,
        /** A word or a unit. */
        PROSE,
        /** A sign whose reach is not known, such as that of a sum. */
        OTHER
    }

    Factor(Role role, List<Term> terms) {
        this(role, terms, terms);
    }

    Factor(Role role, String text) {
        this(role, List.of(Term.plain(text)));
    }

    static List<Term> termsOf(List<Factor> factors) {
        return factors.stream().flatMap(factor -> factor.terms().stream()).toList();
    }

    boolean isOperand() {
        return role == Role.NUMBER || role == Role.SYMBOL || role == Role.COMPOUND;
    }

    boolean isBoundary() {
        return role == Role.EQUALS || role == Role.BOUNDARY;
    }
}
