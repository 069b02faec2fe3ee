package org.beachmark.fracture.internal.contributions;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.beachmark.core.Numbers;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.LifeChecks;
import org.beachmark.numerics.internal.Roots;

/** What a required life allows, and what a measured crack has left. */
final class AllowableValues {
    private static final Parameter<Double> CYCLES = Parameter.of(
                    "required-life",
                    "Required life",
                    NumberType.of(Dimension.CYCLES).atLeast(1),
                    "Gives the largest tolerable initial flaw and the allowable stress.")
            .optional();
    private static final Parameter<Double> YEARS = Parameter.of(
                    "required-years",
                    "Required life in years",
                    NumberType.positive(Dimension.of("service life", "years")),
                    "The same, for a loading with a cycle rate or a duration.")
            .optional();
    private static final Parameter<Double> SIZE = Parameter.of(
                    "measured-size",
                    "Measured crack size",
                    NumberType.positive(Dimension.LENGTH),
                    "Gives the life that remains. A size as af is: the depth, or beyond the thickness a through"
                            + " crack's.")
            .optional();
    private static final Parameter<Double> LENGTH = Parameter.of(
                    "measured-length",
                    "Measured length",
                    NumberType.positive(Dimension.LENGTH),
                    "The c of that crack: half its length, or all of it at a corner. Otherwise it has the"
                            + " predicted shape.")
            .withSymbol("c")
            .optional();

    static final List<Parameter<?>> PARAMETERS = List.of(CYCLES, YEARS, SIZE, LENGTH);

    private static final Output FLAW = new Output("tolerableFlaw", "Largest tolerable initial flaw", "mm");
    private static final Output FACTOR = new Output("allowableFactor", "Allowable factor on the loading", "");
    private static final Output RANGE = new Output("allowableRange", "Allowable largest range", "MPa");
    private static final Output REMAINING = new Output("remainingLife", "Life left to the measured crack", "cycles");
    private static final Output REMAINING_YEARS =
            new Output("remainingYears", "Years left to the measured crack", "years");

    static final List<Output> OUTPUTS = List.of(FLAW, FACTOR, RANGE, REMAINING, REMAINING_YEARS);

    /** In mm. */
    private static final double SMALLEST_FLAW = 1e-3;

    private static final double WIDEST_FACTOR = 1e6;
    private static final double WIDTH = 1e-8;

    private AllowableValues() {}

    /** Adds the answers that are asked for, and returns them in words. */
    static String add(GrowthProblem problem, Values values, Result.Builder result) {
        if (values.find(CYCLES).isPresent() && values.find(YEARS).isPresent()) {
            throw YEARS.fault("cannot be given together with a required life in cycles; give one of the two");
        }
        if (values.find(LENGTH).isPresent() && values.find(SIZE).isEmpty()) {
            throw SIZE.fault("is missing; a measured length needs its depth");
        }
        Optional<Double> required = values.find(CYCLES)
                .or(() -> values.find(YEARS)
                        .map(years -> years
                                / problem.stresses()
                                        .loading()
                                        .years(1)
                                        .orElseThrow(
                                                () -> YEARS.fault("needs a loading with a cycle rate or a duration"))));
        return required.map(cycles -> allowed(problem, cycles, result)).orElse("")
                + values.find(SIZE)
                        .map(size -> remaining(problem, size, values.find(LENGTH), result))
                        .orElse("");
    }

    private static String allowed(GrowthProblem problem, double required, Result.Builder result) {
        double flaw = tolerableFlaw(problem, required, result);
        double factor = allowableFactor(problem, required);
        double range = factor * problem.stresses().maxRange();
        String unbounded = Double.isFinite(factor) ? "" : "no factor makes this loading grow the crack";
        result.value(FACTOR, factor, factor == 0 ? "the static stress alone breaks the section" : unbounded);
        if (Double.isFinite(factor)) {
            result.value(RANGE, range);
        }
        result.step(new Step(
                "Tolerable flaw and allowable stress",
                "The largest a0 of the same shape, and the largest factor on all ranges and means of the"
                        + " loading, with N ≥ the required life; each by bisection, with all else as given",
                "Required: " + Dimension.CYCLES.text(required),
                "No safety factor is included"));
        return " For " + Numbers.text(required, 3) + " cycles, "
                + (flaw > 0 ? "the initial flaw may be " + Numbers.text(flaw, 3) + " mm" : "no flaw is small enough")
                + (Double.isFinite(factor)
                        ? "; or, with the given flaw, the largest range may be " + Numbers.text(range, 3) + " MPa."
                        : ".");
    }

    private static double tolerableFlaw(GrowthProblem problem, double required, Result.Builder result) {
        GrowthProblem.Crack crack = problem.crack();
        DoublePredicate lasts = size -> problem.from(size, crack.aspect()).life() >= required;
        double smallest =
                Math.max(Math.min(SMALLEST_FLAW, crack.from()), crack.geometry().smallestSize());
        if (!lasts.test(smallest)) {
            result.value(FLAW, 0, "not even a flaw of " + Dimension.LENGTH.text(smallest) + " lasts that long");
            return 0;
        }
        // Where F falls, a larger flaw can last longer than a smaller one; so the first size that fails is sought.
        double[] sizes = Numbers.logGrid(
                smallest, crack.largestStart() * (1 - WIDTH), crack.geometry().isRising() ? 2 : 32);
        int first = 1;
        while (first < sizes.length - 1 && lasts.test(sizes[first])) {
            first++;
        }
        double flaw = new Roots.Bracket(sizes[first - 1], sizes[first])
                .narrowedInRatio(lasts, WIDTH)
                .holds();
        if (flaw < LifeChecks.SHORT_CRACK) {
            result.warning(
                    "The tolerable flaw is below 0.1 mm. So short a crack can grow faster than this method predicts.");
        }
        result.value(
                FLAW,
                flaw,
                flaw > crack.largestStart() * (1 - 3 * WIDTH) ? "any flaw that the geometry can start from" : "");
        return flaw;
    }

    private static double allowableFactor(GrowthProblem problem, double required) {
        DoublePredicate lasts = factor -> problem.scaled(factor).life() >= required;
        boolean raise = lasts.test(1);
        for (double factor = raise ? 2 : 0.5;
                factor < WIDEST_FACTOR && factor > 1 / WIDEST_FACTOR;
                factor *= raise ? 2 : 0.5) {
            if (lasts.test(factor) != raise) {
                double lower = raise ? factor / 2 : factor;
                return new Roots.Bracket(lower, 2 * lower)
                        .narrowedInRatio(lasts, WIDTH)
                        .holds();
            }
        }
        return raise ? Double.POSITIVE_INFINITY : 0;
    }

    private static String remaining(
            GrowthProblem problem, double size, Optional<Double> length, Result.Builder result) {
        GrowthProblem.Crack crack = problem.crack();
        if (size >= crack.to() || size < crack.geometry().smallestSize()) {
            throw SIZE.fault(Numbers.fill(
                    "must lie from %s mm to below the final size, %s mm, got %s mm",
                    crack.geometry().smallestSize(), crack.to(), size));
        }
        boolean shaped = crack.geometry()
                .front()
                .filter(front -> size < front.largestDepth())
                .isPresent();
        if (crack.geometry()
                .front()
                .filter(front -> size == front.largestDepth())
                .isPresent()) {
            throw SIZE.fault("is just where the crack breaks through, so it could be a depth or a through crack's size;"
                    + " give a little less for a depth, or the through crack's own size");
        }
        if (length.isPresent() && !shaped) {
            throw LENGTH.fault(
                    "has no use, since a crack of this geometry and size has no separate length; leave it out");
        }
        double aspect = length.map(c -> size / c)
                .orElseGet(() -> shaped ? problem.history().aspectAt(size) : 1);
        crack.geometry()
                .front()
                .filter(front -> shaped)
                .ifPresent(front -> front.warnings(size, size / aspect).forEach(result::warning));
        double life = problem.from(size, aspect).life();
        String note = Double.isFinite(life) ? "" : "the measured crack arrests";
        result.value(REMAINING, life, note);
        OptionalDouble years = problem.stresses().loading().years(life);
        years.ifPresent(left -> result.value(REMAINING_YEARS, left, note));
        result.step(new Step(
                "Remaining life",
                "The same growth, from the measured crack",
                "a = " + Dimension.LENGTH.text(size) + (shaped ? ", c = " + Dimension.LENGTH.text(size / aspect) : ""),
                ""));
        String left =
                years.isPresent() ? Numbers.text(years.getAsDouble(), 3) + " years" : Numbers.text(life, 3) + " cycles";
        return " The measured crack of " + Numbers.text(size, 4) + " mm "
                + (Double.isFinite(life) ? "has " + left + " left." : "arrests.");
    }
}
