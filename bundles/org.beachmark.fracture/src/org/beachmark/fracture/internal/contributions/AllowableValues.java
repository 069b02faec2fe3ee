package org.beachmark.fracture.internal.contributions;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.Ending;
import org.beachmark.fracture.internal.lefm.GrowthEnd;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.History;
import org.beachmark.fracture.internal.lefm.LifeChecks;
import org.beachmark.numerics.internal.Roots;

/** What a required life allows, and what a measured crack has left. */
final class AllowableValues {
    private static final Parameter<Double> CYCLES = Parameter.of(
                    "required-life",
                    Messages.REQUIRED_LIFE_LABEL.text(),
                    NumberType.of(Dimension.CYCLES).atLeast(1),
                    Messages.REQUIRED_LIFE_HELP.text())
            .optional();
    private static final Parameter<Double> YEARS = Parameter.of(
                    "required-years",
                    Messages.REQUIRED_YEARS_LABEL.text(),
                    NumberType.positive(Dimension.of(Messages.SERVICE_LIFE.text(), "years")),
                    Messages.REQUIRED_YEARS_HELP.text())
            .optional();
    private static final Parameter<Double> SIZE = Parameter.of(
                    "measured-size",
                    Messages.MEASURED_SIZE_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.MEASURED_SIZE_HELP.text())
            .optional();
    private static final Parameter<Double> LENGTH = Parameter.of(
                    "measured-length",
                    Messages.MEASURED_LENGTH_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.MEASURED_LENGTH_HELP.text())
            .withSymbol("c")
            .optional();

    static final List<Parameter<?>> PARAMETERS = List.of(CYCLES, YEARS, SIZE, LENGTH);

    private static final Output FLAW =
            new Output("tolerableFlaw", Messages.LARGEST_TOLERABLE_INITIAL_FLAW.text(), "mm");
    private static final Output FACTOR = new Output("allowableFactor", Messages.ALLOWABLE_FACTOR_ON_LOADING.text(), "");
    private static final Output RANGE = new Output("allowableRange", Messages.ALLOWABLE_LARGEST_RANGE.text(), "MPa");
    private static final Output REMAINING =
            new Output("remainingLife", Messages.LIFE_LEFT_TO_MEASURED_CRACK.text(), "cycles");
    private static final Output REMAINING_YEARS =
            new Output("remainingYears", Messages.YEARS_LEFT_TO_MEASURED_CRACK.text(), "years");

    static final List<Output> OUTPUTS = List.of(FLAW, FACTOR, RANGE, REMAINING, REMAINING_YEARS);

    /** In mm. */
    private static final double SMALLEST_FLAW = 1e-3;

    private static final double WIDEST_FACTOR = 1e6;
    private static final double WIDTH = 1e-8;

    private AllowableValues() {}

    /** Adds the answers that are asked for, and returns them in words. */
    static String add(GrowthProblem problem, Values values, Result.Builder result) {
        if (values.find(CYCLES).isPresent() && values.find(YEARS).isPresent()) {
            throw YEARS.fault(Messages.CANNOT_BE_GIVEN_TOGETHER.text());
        }
        if (values.find(LENGTH).isPresent() && values.find(SIZE).isEmpty()) {
            throw SIZE.fault(Messages.IS_MISSING_MEASURED_LENGTH_NEEDS.text());
        }
        Optional<Double> required = values.find(CYCLES)
                .or(() -> values.find(YEARS)
                        .map(years -> problem.stresses()
                                .loading()
                                .cyclesIn(years)
                                .orElseThrow(() -> YEARS.fault(Messages.NEEDS_LOADING_WITH_CYCLE_RATE.text()))));
        return required.map(cycles -> allowed(problem, cycles, result)).orElse("")
                + values.find(SIZE)
                        .map(size -> remaining(problem, size, values.find(LENGTH), result))
                        .orElse("");
    }

    private static String allowed(GrowthProblem problem, double required, Result.Builder result) {
        double flaw = tolerableFlaw(problem, required, result);
        double factor = allowableFactor(problem, required);
        double range = factor * problem.stresses().loading().spectrum().maxRange();
        String unbounded = Double.isFinite(factor) ? "" : Messages.NO_FACTOR_MAKES_THIS_LOADING.text();
        result.value(FACTOR, factor, factor == 0 ? Messages.STATIC_STRESS_ALONE_BREAKS.text() : unbounded);
        if (Double.isFinite(factor)) {
            result.value(RANGE, range);
        }
        result.step(new Step(
                Messages.TOLERABLE_FLAW_STEP.text(),
                Messages.TOLERABLE_FLAW_FORMULA.text(),
                Messages.TOLERABLE_FLAW_NUMBERS.text(Dimension.CYCLES.text(required)),
                Messages.TOLERABLE_FLAW_SOURCE.text()));
        return Messages.FOR_CYCLES.text(
                Numbers.text(required, 3),
                flaw > 0
                        ? Messages.INITIAL_FLAW_MAY_BE_MM.text(Numbers.text(flaw, 3))
                        : Messages.NO_FLAW_IS_SMALL_ENOUGH.text(),
                Double.isFinite(factor) ? Messages.OR_WITH_GIVEN_FLAW_LARGEST_RANGE.text(Numbers.text(range, 3)) : ".");
    }

    private static double tolerableFlaw(GrowthProblem problem, double required, Result.Builder result) {
        GrowthProblem.Crack crack = problem.crack();
        DoublePredicate lasts = size -> problem.from(size, crack.aspect()).life() >= required;
        double smallest =
                Math.max(Math.min(SMALLEST_FLAW, crack.from()), crack.geometry().smallestSize());
        if (!lasts.test(smallest)) {
            result.value(FLAW, 0, Messages.NOT_EVEN_FLAW_OF_LASTS_THAT_LONG.text(Dimension.LENGTH.text(smallest)));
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
            result.warning(Messages.TOLERABLE_FLAW_IS_BELOW_MM.text());
        }
        result.value(
                FLAW,
                flaw,
                flaw > crack.largestStart() * (1 - 3 * WIDTH) ? Messages.ANY_FLAW_THAT_GEOMETRY_CAN_START.text() : "");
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
            throw SIZE.fault(Messages.MUST_LIE_FROM_MM_TO_BELOW_FINAL.fill(
                    crack.geometry().smallestSize(), crack.to(), size));
        }
        boolean shaped = isShaped(crack, size, length);
        double aspect = length.map(c -> size / c).orElseGet(() -> shaped ? predictedAspect(problem, size, result) : 1);
        GrowthEnd outcome = GrowthEnd.of(problem.from(size, aspect));
        outcome.warnings().get().forEach(result::warning);
        double life = outcome.life();
        String note = Double.isFinite(life) ? "" : Messages.MEASURED_CRACK_ARRESTS.text();
        result.value(REMAINING, life, note);
        OptionalDouble years = problem.stresses().loading().years(life);
        years.ifPresent(left -> result.value(REMAINING_YEARS, left, note));
        result.step(new Step(
                Messages.REMAINING_LIFE_STEP.text(),
                Messages.REMAINING_LIFE_FORMULA.text(),
                "a = " + Dimension.LENGTH.text(size) + (shaped ? ", c = " + Dimension.LENGTH.text(size / aspect) : ""),
                ""));
        String left = years.isPresent()
                ? Messages.YEARS.text(Numbers.text(years.getAsDouble(), 3))
                : Messages.CYCLES.text(Numbers.text(life, 3));
        return switch (outcome.ending()) {
            case ARREST -> Messages.MEASURED_CRACK_OF_MM_ARRESTS.text(Numbers.text(size, 4));
            case SIZE -> Messages.MEASURED_CRACK_OF_MM_HAS_LEFT.text(Numbers.text(size, 4), left);
            default ->
                Messages.MEASURED_CRACK_ENDS_BY.text(
                        Numbers.text(size, 4), left, outcome.ending().words(), Numbers.text(outcome.size(), 4));
        };
    }

    /** Whether a crack of that size has a length of its own. A size or length that it cannot have is refused. */
    private static boolean isShaped(GrowthProblem.Crack crack, double size, Optional<Double> length) {
        double deepest = crack.geometry().front().map(CrackFront::largestDepth).orElse(0.0);
        if (size == deepest) {
            throw SIZE.fault(Messages.IS_JUST_WHERE_CRACK_BREAKS.text());
        }
        if (length.isPresent() && size > deepest) {
            throw LENGTH.fault(Messages.HAS_NO_USE_SINCE_CRACK_OF_THIS.text());
        }
        double longest = crack.geometry().front().map(CrackFront::largestLength).orElse(0.0);
        if (length.isPresent() && length.get() > longest * (1 + 1e-6)) {
            throw LENGTH.fault(Messages.MUST_LIE_WITHIN_PLATE.text(
                    Dimension.LENGTH.text(longest), Dimension.LENGTH.text(length.get())));
        }
        return size < deepest;
    }

    /** a/c of the initial crack once it has grown to that depth. A crack that was found has grown, threshold or not. */
    private static double predictedAspect(GrowthProblem problem, double depth, Result.Builder result) {
        GrowthProblem.Crack crack = problem.crack();
        if (depth <= crack.from()) {
            return crack.aspect();
        }
        GrowthProblem growing = problem.upTo(depth);
        History history = growing.history();
        boolean predicted = history.ending() == Ending.SIZE;
        History.Point last = (predicted
                        ? history
                        : growing.mixed(problem.law().withoutThreshold()).history())
                .last();
        double aspect = last.depth() / last.length();
        if (!predicted) {
            result.warning(Messages.MEASURED_SHAPE_IS_ASSUMED.text(Numbers.text(aspect, 3)));
        }
        return aspect;
    }
}
