package org.beachmark.report.internal.formulas;

import java.util.List;

/** A part of a typeset formula. Terms stand side by side, so a script belongs to the term before it. */
public sealed interface Term {
    /** Letters on the line; those of a variable slant. */
    record Text(String text, boolean variable) implements Term {}

    /** The lowered part of a symbol's name. */
    record Subscript(String text) implements Term {}

    /** An exponent. */
    record Superscript(List<Term> terms) implements Term {}

    /** A square root, whose bar covers its terms. */
    record Root(List<Term> terms) implements Term {}

    /** A stacked fraction. */
    record Fraction(List<Term> above, List<Term> below) implements Term {}

    /** Upright letters. */
    static Term plain(String text) {
        return new Text(text, false);
    }
}
