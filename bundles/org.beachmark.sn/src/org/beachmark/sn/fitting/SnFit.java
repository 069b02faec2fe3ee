package org.beachmark.sn.fitting;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/**
 * log N = logC − m log Δσ, with log N normal about the line.
 */
public final class SnFit {
    /** The life at which strengths are quoted. */
    static final double REFERENCE_CYCLES = 2e6;

    private static final NumberType FEW =
            NumberType.of(Dimension.NONE).atLeast(-10).atMost(10);
    private static final Quantity DEVIATIONS = new Quantity(Messages.STANDARD_DEVIATIONS.text());
    private static final Quantity RANGE = new Quantity(Messages.STRESS_RANGE.text());

    private final double m;
    private final double logC;
    private final double s;
    private final OptionalDouble r;
    private final int runOuts;
    private final Design design;
    private final boolean unbiased;

    /** What a characteristic strength with 95 % survival is taken as. */
    public enum Basis {
        /** A tolerance bound at 75 % confidence (EN 1993-1-9). */
        TOLERANCE,
        /** A prediction bound (EN 1990, annex D). */
        PREDICTION
    }

    /** A strength in MPa, which lies k standard deviations below the mean line. */
    public record Strength(double range, double k) {}

    /**
     * The failures' stress levels.
     *
     * @param mean of log Δσ
     * @param spread Σ (log Δσ − mean)²; infinite for a fixed slope, which has no error of its own
     */
    public record Design(int failures, double mean, double spread) {
        /** Whether the slope was fitted. */
        public boolean freeSlope() {
            return Double.isFinite(spread);
        }

        /** n − 2, or n − 1 for a fixed slope. */
        public int freedom() {
            return failures - (freeSlope() ? 2 : 1);
        }

        /** The variance of the line at log Δσ = x, in units of s². */
        public double leverageAtLog(double x) {
            return 1.0 / failures + (x - mean) * (x - mean) / spread;
        }
    }

    SnFit(double m, double logC, double s, OptionalDouble r, int runOuts, Design design, boolean unbiased) {
        this.m = m;
        this.logC = logC;
        this.s = s;
        this.r = r;
        this.runOuts = runOuts;
        this.design = design;
        this.unbiased = unbiased;
    }

    /** The slope. */
    public double m() {
        return m;
    }

    /** The line's log N at 1 MPa. Logarithms are to base 10. */
    public double logC() {
        return logC;
    }

    /** The standard deviation of log N. */
    public double s() {
        return s;
    }

    /** The correlation of log N with log Δσ among the failures; empty unless by least squares on several levels. */
    public OptionalDouble r() {
        return r;
    }

    /** The tests that were stopped unbroken. */
    public int runOuts() {
        return runOuts;
    }

    /** Where the failures lie, which decides how well the line is known. */
    public Design design() {
        return design;
    }

    /** Whether s is taken over the degrees of freedom, as in least squares, and not over n. */
    public boolean unbiased() {
        return unbiased;
    }

    /** The life at a range, on the 50 % line. */
    public double cyclesAt(double range) {
        return Math.pow(10, logLife(Math.log10(RANGE.checked(NumberType.positive(Dimension.NONE), range))));
    }

    /** log N of that line, at log Δσ = x. */
    double logLife(double x) {
        return logC - m * x;
    }

    /**
     * The range that lasts 2e6 cycles with 95 % survival; empty if the slope is too flat or too uncertain to give one.
     */
    public Optional<Strength> characteristic(Basis basis) {
        return hasStrength() ? Characteristic.of(this, basis) : Optional.empty();
    }

    /**
     * The range at 2e6 cycles on the line that lies that many s below the mean.
     *
     * @throws InputException unless the line {@link #hasStrength has a strength}
     */
    public double strength(double deviations) {
        DEVIATIONS.checked(FEW, deviations);
        if (!hasStrength()) {
            throw new InputException(Messages.LIFE_DOES_NOT_FALL_WITH_STRESS_IN_THESE.text());
        }
        return strengthAt(deviations);
    }

    /** The same for any k, which two tests can make large. */
    double strengthAt(double deviations) {
        return Math.pow(10, (logC - deviations * s - Math.log10(REFERENCE_CYCLES)) / m);
    }

    /** Whether life falls with stress steeply enough to read a strength off the line. */
    public boolean hasStrength() {
        return m > 0.1;
    }
}
