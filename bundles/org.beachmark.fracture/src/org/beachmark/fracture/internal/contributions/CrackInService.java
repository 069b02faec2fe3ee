package org.beachmark.fracture.internal.contributions;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.inspection.ServiceCrack;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.CrackGrowth;
import org.beachmark.fracture.internal.lefm.CrackPath;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.History;
import org.beachmark.fracture.internal.lefm.SizeCurve;
import org.beachmark.fracture.internal.stress.Mouth;

/**
 * A crack's growth against the years.
 *
 * @param traffic how the rate of cycles changes with the years
 * @param perYear the cycles of a year at the stated rate
 * @param life in cycles
 * @param sizes in mm, against cycles; likewise the lengths on the surface
 */
record CrackInService(
        StressCycles.Source traffic,
        double perYear,
        double life,
        DoubleUnaryOperator sizes,
        DoubleUnaryOperator lengths,
        double deepest)
        implements ServiceCrack {

    /** Up to a horizon in years. The loading must have a cycle rate. */
    static CrackInService of(GrowthProblem problem, Mouth mouth, double horizon) {
        StressCycles loading = problem.stresses().loading();
        double perYear = loading.cycleRate().orElseThrow() * Dimension.SECONDS_PER_YEAR;
        DoubleUnaryOperator unmeasured = mouth == Mouth.BURIED ? cycles -> 0 : cycles -> Double.NaN;
        double deepest = Math.min(
                problem.crack().to(),
                problem.crack().geometry().front().map(CrackFront::largestDepth).orElse(Double.POSITIVE_INFINITY));
        Optional<CrackPath> path = problem.exactPath();
        if (path.isPresent()) {
            CrackGrowth growth = problem.exactGrowth(path.get());
            DoubleUnaryOperator sizes =
                    SizeCurve.of(path.get(), growth, loading.source().steadyYears(horizon) * perYear);
            return new CrackInService(loading.source(), perYear, growth.life(), sizes, unmeasured, deepest);
        }
        History history = problem.history();
        boolean hasLength =
                mouth != Mouth.UNKNOWN && problem.crack().geometry().front().isPresent();
        return new CrackInService(
                loading.source(),
                perYear,
                history.life(),
                history.sizes(),
                hasLength ? shown(history, mouth) : unmeasured,
                deepest);
    }

    private static DoubleUnaryOperator shown(History history, Mouth mouth) {
        DoubleUnaryOperator half = history.lengths();
        double ends = mouth == Mouth.ONE_ENDED ? 1 : 2;
        double opens = mouth == Mouth.BURIED ? history.breakthrough().orElse(Double.POSITIVE_INFINITY) : 0;
        return cycles -> cycles < opens ? 0 : ends * half.applyAsDouble(cycles);
    }

    @Override
    public double end(double start) {
        return traffic.years(traffic.steadyYears(start) + life / perYear);
    }

    @Override
    public double size(double start, double year) {
        return sizes.applyAsDouble(cycles(start, year));
    }

    @Override
    public double length(double start, double year) {
        return lengths.applyAsDouble(cycles(start, year));
    }

    private double cycles(double start, double year) {
        return (traffic.steadyYears(year) - traffic.steadyYears(start)) * perYear;
    }
}
