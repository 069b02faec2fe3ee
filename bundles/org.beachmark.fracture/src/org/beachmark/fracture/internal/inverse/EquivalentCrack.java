package org.beachmark.fracture.internal.inverse;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.beachmark.core.InputException;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.numerics.internal.Roots;

/**
 * The equivalent initial crack (Yamada): the a0 that gives the lives seen in constant-amplitude tests. For several
 * points it makes the mean of ln(N computed / N tested) zero.
 *
 * @param size a0 in mm
 * @param worstFactor the largest factor, at least 1, between a computed life and its test
 */
public record EquivalentCrack(double size, double worstFactor) {
    /** Smaller than this, in mm, a crack has no meaning. */
    private static final double SMALLEST = 1e-6;

    /** The mean of ln(N computed / N tested) that counts as zero: the roughest solver's error. */
    private static final double MATCH = 1e-4;

    /** A constant-amplitude test result: a range in MPa and its life. */
    public record TestPoint(double range, double cycles) {}

    /**
     * Solves for a0, in a problem under any constant range.
     *
     * @throws InputException if no initial crack gives those lives, saying why
     */
    public static EquivalentCrack of(List<TestPoint> points, GrowthProblem test) {
        GrowthProblem.Crack crack = test.crack();
        DoubleFunction<DoubleStream> misfits = size -> points.stream()
                .mapToDouble(point -> Math.log(test.from(size, crack.aspect())
                                .scaled(point.range() / test.stresses().maxRange())
                                .life()
                        / point.cycles()));
        UnivariateFunction misfit = size -> misfits.apply(size).average().orElseThrow();
        double low = Math.max(SMALLEST, crack.geometry().smallestSize());
        double largest = crack.largestStart() * (1 - 1e-9);
        if (low >= largest || misfit.value(low) < 0) {
            throw new InputException(Messages.NO_INITIAL_CRACK_LASTS_THAT_LONG.text(Dimension.LENGTH.text(low)));
        }
        // Life falls with a0, but leaps to infinity at the threshold. Bisection copes with that, and ends on the leap.
        double high = new Roots.Bracket(low, largest)
                .narrowedInRatio(size -> misfit.value(size) > 0, 1e-13)
                .fails();
        double left = misfit.value(high);
        if (left == Double.POSITIVE_INFINITY || left < -MATCH) {
            double lowest = points.stream().mapToDouble(TestPoint::range).min().orElseThrow();
            throw new InputException((left < 0
                            ? Messages.NO_INITIAL_CRACK_GIVES_THAT_LIFE
                            : Messages.NO_INITIAL_CRACK_GIVES_THAT_LIFE_AT_CRACK_UP)
                    .text(Dimension.STRESS.text(lowest), Dimension.LENGTH.text(high)));
        }
        if (left > MATCH) {
            throw new InputException(Messages.NO_INITIAL_CRACK_BELOW_AF_FAILS.text());
        }
        return new EquivalentCrack(
                high, Math.exp(misfits.apply(high).map(Math::abs).max().orElseThrow()));
    }
}
