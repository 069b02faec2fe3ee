package org.beachmark.numerics.internal;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.beachmark.core.ConvergenceException;

/**
 * The one root finder. Brent's method finds the zero of a continuous function. Bisection finds where a condition stops
 * holding, and so copes with steps, level stretches and a leap to an unlimited life.
 */
public final class Roots {
    private static final int MAX_EVALUATIONS = 500;

    /** Two values, in either order: a condition holds at one and fails at the other. */
    public record Bracket(double holds, double fails) {
        /** The part of this bracket, cut at a value within it, in which the condition changes. */
        Bracket cutAt(double middle, DoublePredicate condition) {
            return condition.test(middle) ? new Bracket(middle, fails) : new Bracket(holds, middle);
        }

        /** This bracket after so many halvings. */
        public Bracket halved(DoublePredicate condition, int times) {
            Bracket bracket = this;
            for (int i = 0; i < times; i++) {
                bracket = bracket.cutAt((bracket.holds + bracket.fails) / 2, condition);
            }
            return bracket;
        }

        /** This bracket halved down to a width. Each middle is rounded first, by much less than that width. */
        public Bracket narrowed(DoublePredicate condition, double width, DoubleUnaryOperator rounding) {
            Bracket bracket = this;
            while (Math.abs(bracket.holds - bracket.fails) > width) {
                bracket = bracket.cutAt(rounding.applyAsDouble((bracket.holds + bracket.fails) / 2), condition);
            }
            return bracket;
        }

        /** This bracket of positive values, halved in logarithms down to a relative width. */
        public Bracket narrowedInRatio(DoublePredicate condition, double width) {
            Bracket bracket = this;
            while (Math.max(bracket.holds, bracket.fails) > Math.min(bracket.holds, bracket.fails) * (1 + width)) {
                bracket = bracket.cutAt(Math.sqrt(bracket.holds * bracket.fails), condition);
            }
            return bracket;
        }
    }

    /**
     * When a zero is near enough.
     *
     * @param residual a value of the function that counts as zero
     */
    public record Tolerance(double relative, double absolute, double residual) {
        /** Within that distance of the zero. */
        public static Tolerance of(double absolute) {
            return new Tolerance(1e-14, absolute, 1e-15);
        }
    }

    private Roots() {}

    /** The zero of a function that has opposite signs at two rising values. */
    public static double zero(DoubleUnaryOperator f, double from, double to, Tolerance tolerance) {
        return zeroNear(f, from, to, from + 0.5 * (to - from), tolerance);
    }

    /** The same, from a first guess between them. */
    public static double zeroNear(DoubleUnaryOperator f, double from, double to, double guess, Tolerance tolerance) {
        try {
            return new BrentSolver(tolerance.relative(), tolerance.absolute(), tolerance.residual())
                    .solve(MAX_EVALUATIONS, f::applyAsDouble, from, to, guess);
        } catch (TooManyEvaluationsException e) {
            throw new ConvergenceException(Messages.SEARCH_FOR_ROOT_DID_NOT_CONVERGE.text(MAX_EVALUATIONS));
        }
    }
}
