package org.beachmark.fracture.internal.contributions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.internal.Service;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.inverse.WorstStart;
import org.beachmark.fracture.internal.lefm.Ending;
import org.beachmark.fracture.internal.lefm.GrowthEnd;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.History;
import org.beachmark.fracture.internal.lefm.LifeChecks;
import org.beachmark.fracture.internal.results.TrafficLife;
import org.beachmark.numerics.internal.Roots;

/** What a required life allows, and what a measured crack has left. */
final class AllowableValues {
    private static final Parameter<Double> CYCLES = Parameter.of(
                    "required-life",
                    Messages.REQUIRED_LIFE_LABEL.text(),
                    NumberType.of(Dimension.CYCLES).atLeast(1),
                    Messages.REQUIRED_LIFE_HELP.text())
            .optional()
            .inGroup(Groups.REQUIRED_LIFE);
    private static final Parameter<Double> YEARS = Parameter.of(
                    "required-years",
                    Messages.REQUIRED_YEARS_LABEL.text(),
                    NumberType.positive(Dimension.of(Messages.SERVICE_LIFE.text(), "years")),
                    Messages.REQUIRED_YEARS_HELP.text())
            .optional()
            .inGroup(Groups.REQUIRED_LIFE);
    static final Parameter<Double> SIZE = Parameter.of(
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

    /** Where every step tries many starts of the loading. */
    private static final double ROUGH_WIDTH = 1e-4;

    /** What a crack must pass, and the relative width to which the bound of that is sought. */
    private record Demand(Predicate<GrowthProblem> isMet, double width) {
        static Demand asListed(double cycles) {
            return new Demand(problem -> problem.life() >= cycles, WIDTH);
        }

        static Demand fromAnyStart(double cycles) {
            return new Demand(problem -> WorstStart.lasts(problem, cycles), ROUGH_WIDTH);
        }
    }

    private AllowableValues() {}

    /** Adds the answers that are asked for, each for its own worse direction of traffic, and returns them in words. */
    static String add(List<GrowthProblem> ways, Values values, Result.Builder result) {
        GrowthProblem problem = ways.get(0);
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
        return required.map(cycles -> allowed(ways, cycles, result)).orElse("")
                + values.find(SIZE)
                        .map(size -> remaining(
                                least(ways, way -> passagesLeft(way, size, values.find(LENGTH))),
                                size,
                                values.find(LENGTH),
                                result))
                        .orElse("");
    }

    private static GrowthProblem least(List<GrowthProblem> ways, ToDoubleFunction<GrowthProblem> answer) {
        return Collections.min(ways, Comparator.comparingDouble(answer));
    }

    /** The same vehicles make other numbers of cycles in another direction. */
    private static double perPassage(GrowthProblem way) {
        return Service.of(way.stresses().loading())
                .map(Service::cyclesPerPassage)
                .orElse(1.0);
    }

    private static double passagesLeft(GrowthProblem way, double size, Optional<Double> length) {
        Result.Builder scratch = new Result.Builder();
        remaining(way, size, length, scratch);
        return scratch.build().value(REMAINING.name()).orElseThrow().number() / perPassage(way);
    }

    private static String allowed(List<GrowthProblem> ways, double required, Result.Builder result) {
        ToDoubleFunction<GrowthProblem> cycles = way -> required * (perPassage(way) / perPassage(ways.get(0)));
        GrowthProblem flawed = least(ways, way -> largestFlaw(way, Demand.asListed(cycles.applyAsDouble(way))));
        GrowthProblem problem = least(ways, way -> largestFactor(way, Demand.asListed(cycles.applyAsDouble(way))));
        double flaw = tolerableFlaw(flawed, cycles.applyAsDouble(flawed), result);
        double factor = allowableFactor(problem, cycles.applyAsDouble(problem), result);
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
        double flaw = largestFlaw(problem, Demand.asListed(required));
        double width = WIDTH;
        if (flaw > 0 && startMatters(problem.from(flaw, crack.aspect()), required)) {
            result.warning(Messages.FLAW_IS_FOR_WORST_START.text(Dimension.LENGTH.text(flaw)));
            flaw = Math.min(flaw, largestFlaw(problem, Demand.fromAnyStart(required)));
            width = ROUGH_WIDTH;
        }
        if (flaw == 0) {
            result.value(
                    FLAW,
                    0,
                    Messages.NOT_EVEN_FLAW_OF_LASTS_THAT_LONG.text(Dimension.LENGTH.text(smallestFlaw(crack))));
            return 0;
        }
        if (flaw < LifeChecks.SHORT_CRACK) {
            result.warning(Messages.TOLERABLE_FLAW_IS_BELOW_MM.text());
        }
        GrowthProblem flawed = problem.from(flaw, crack.aspect());
        addWarnings(problem, flawed, GrowthEnd.of(flawed), Messages.AT_TOLERABLE_FLAW, result);
        result.value(
                FLAW,
                flaw,
                flaw > crack.largestStart() * (1 - 3 * width) ? Messages.ANY_FLAW_THAT_GEOMETRY_CAN_START.text() : "");
        return flaw;
    }

    private static double allowableFactor(GrowthProblem problem, double required, Result.Builder result) {
        double factor = largestFactor(problem, Demand.asListed(required));
        // A loading whose first cycles are harmless can be multiplied without bound, if nothing else is reached.
        if (factor > 0 && startMatters(problem.scaled(Math.min(factor, WIDEST_FACTOR)), required)) {
            result.warning(Messages.FACTOR_IS_FOR_WORST_START.text(Dimension.STRESS.text(
                    factor * problem.stresses().loading().spectrum().maxRange())));
            factor = Math.min(factor, largestFactor(problem, Demand.fromAnyStart(required)));
        }
        if (factor > 0 && Double.isFinite(factor)) {
            GrowthProblem loaded = problem.scaled(factor);
            addWarnings(problem, loaded, GrowthEnd.of(loaded), Messages.AT_ALLOWABLE_RANGE, result);
        }
        return factor;
    }

    private static boolean startMatters(GrowthProblem allowed, double required) {
        return allowed.byCycle() && !WorstStart.lasts(allowed, (1 - WorstStart.TOLERANCE) * required);
    }

    /** Adds the warnings of another life than the main one, each with whose it is, unless they are there already. */
    private static void addWarnings(
            GrowthProblem main, GrowthProblem other, GrowthEnd outcome, Messages whose, Result.Builder result) {
        Set<String> known = new HashSet<>(result.build().warnings());
        LifeChecks.check(main, known::add);
        List<String> own = new ArrayList<>(outcome.warnings().get());
        own.addAll(TrafficLife.doubts(other.stresses().loading(), outcome.life()));
        // The checks of a start do not know a crack that has broken through.
        if (other.crack().from() < other.crack().largestStart()) {
            LifeChecks.check(other, own::add);
        }
        own.stream().filter(known::add).forEach(warning -> result.warning(whose.text(warning)));
    }

    private static double smallestFlaw(GrowthProblem.Crack crack) {
        return Math.max(Math.min(SMALLEST_FLAW, crack.from()), crack.geometry().smallestSize());
    }

    /** 0 if not even the smallest one meets the demand. */
    private static double largestFlaw(GrowthProblem problem, Demand demand) {
        GrowthProblem.Crack crack = problem.crack();
        DoublePredicate lasts = size -> demand.isMet().test(problem.from(size, crack.aspect()));
        double smallest = smallestFlaw(crack);
        if (!lasts.test(smallest)) {
            return 0;
        }
        // Where F falls, a larger flaw can last longer than a smaller one; so the first size that fails is sought.
        double[] sizes = Numbers.logGrid(
                smallest, crack.largestStart() * (1 - WIDTH), crack.geometry().isRising() ? 2 : 32);
        int first = 1;
        while (first < sizes.length - 1 && lasts.test(sizes[first])) {
            first++;
        }
        return new Roots.Bracket(sizes[first - 1], sizes[first])
                .narrowedInRatio(lasts, demand.width())
                .holds();
    }

    private static double largestFactor(GrowthProblem problem, Demand demand) {
        DoublePredicate lasts = factor -> demand.isMet().test(problem.scaled(factor));
        boolean raise = lasts.test(1);
        for (double factor = raise ? 2 : 0.5;
                factor < WIDEST_FACTOR && factor > 1 / WIDEST_FACTOR;
                factor *= raise ? 2 : 0.5) {
            if (lasts.test(factor) != raise) {
                double lower = raise ? factor / 2 : factor;
                return new Roots.Bracket(lower, 2 * lower)
                        .narrowedInRatio(lasts, demand.width())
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
        GrowthProblem measured = problem.from(size, aspect);
        GrowthEnd outcome = fromWorstStart(measured, result);
        addWarnings(problem, measured, outcome, Messages.FOR_MEASURED_CRACK, result);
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

    /** Nothing tells where in the loading a measured crack stands. */
    private static GrowthEnd fromWorstStart(GrowthProblem measured, Result.Builder result) {
        GrowthEnd worst = WorstStart.of(measured);
        double listed = measured.byCycle() ? measured.life() : worst.life();
        if (worst.life() < (1 - WorstStart.TOLERANCE) * listed) {
            result.warning(Messages.REMAINING_IS_FOR_WORST_START.text(Dimension.CYCLES.text(listed)));
        }
        return worst;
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
