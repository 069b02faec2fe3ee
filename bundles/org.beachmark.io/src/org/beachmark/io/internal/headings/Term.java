package org.beachmark.io.internal.headings;

import java.util.EnumSet;
import java.util.Set;

/** What a word in a heading can mean. The words themselves are in vocabulary.txt. */
public enum Term {
    // Quantities.
    STRESS,
    STRAIN,
    FORCE,
    ACCELERATION,
    /** Of a crack. */
    SIZE,
    CYCLES,
    /** How often, without saying of what. */
    NUMBER,
    /** Of vehicles, trains or other events, each of which may bring several cycles. */
    PASSAGES,
    SHARE,
    TIME,
    DATE,
    /** R, or any other quotient. */
    RATIO,
    FACTOR,
    /** What follows from the other columns, such as damage, ΔK or da/dN. */
    DERIVED,
    /** Any quantity that no table needs, such as a thickness or a yield strength. */
    PROPERTY,

    // Columns of labels.
    RUN_OUT,
    FAILURE,
    STATUS,
    /** Whether a sample or a test is sound. */
    VALIDITY,
    SPECIMEN,
    SERIAL,
    GAUGE,
    /** What sets some tests apart from others, such as their material or series. */
    CONDITION,
    UNIT,
    REMARK,
    MATRIX,

    // Qualifiers.
    RANGE,
    AMPLITUDE,
    HALF,
    DOUBLE,
    MAXIMUM,
    MINIMUM,
    MEAN,
    /** A statistic other than those three, such as a standard deviation. */
    STATISTIC,
    /** Without a sign of its own, as a von Mises stress is. */
    UNSIGNED,
    FROM,
    TO,
    MIDDLE,
    BIN,
    CUMULATIVE,
    SUM,
    TOTAL,
    /** The cycles that can be borne. */
    LIFE,
    ALLOWABLE,
    APPLIED,
    /** Not measured to the end, as a predicted life or the cycles to a first crack. */
    OTHER_LIFE,
    /** One face or tip of a crack. */
    SIDE,
    /** Along the surface, as against the depth. */
    SURFACE,
    LOG,
    LN,
    NOT,
    /** A letter in place of a word. */
    SYMBOL,
    /** A word that changes no number, such as "of" or "nominal". */
    NEUTRAL;

    static final Set<Term> QUANTITIES = EnumSet.range(STRESS, PROPERTY);
}
