package org.beachmark.fracture.internal.lefm;

import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/** What is refused or doubted before a life is solved, for a script and for a study alike. */
public final class LifeChecks {
    /** A rule of thumb, in mm: near the grain size, cracks outrun the long-crack law. */
    public static final double SHORT_CRACK = 0.1;

    private static final NumberType LENGTH = NumberType.positive(Dimension.LENGTH);
    /** In MPa√m: beyond any Kmax that a steel bears. */
    private static final double OVERLOAD = 1000;

    private LifeChecks() {}

    /** The largest final size that a geometry allows; infinite if it has no end. */
    public static double largestSize(GeometryFactor geometry) {
        if (geometry.front().isEmpty()) {
            return geometry.largestSize();
        }
        CrackFront front = geometry.front().get();
        // A through crack with less room than the thickness must still be let past breakthrough.
        return front.throughCrack()
                .map(through -> Math.max(Math.nextUp(front.largestDepth()), through.largestSize()))
                .orElse(front.largestDepth());
    }

    /** A final size, if it lies within the geometry. */
    public static double finalSize(GeometryFactor geometry, double to) {
        double largest = largestSize(geometry);
        if (to > largest) {
            throw LifeQuantities.FINAL.fault("must be within the geometry, which ends at "
                    + Dimension.LENGTH.text(largest) + ", got " + LENGTH.format(to));
        }
        return to;
    }

    /** The crack from one size to a final one, if it can start there. */
    public static GrowthProblem.Crack crack(
            GeometryFactor geometry, double factor, double from, double to, Consumer<String> warnings) {
        if (from >= to) {
            throw LifeQuantities.INITIAL.fault(
                    "must be below the final size af = " + Dimension.LENGTH.text(to) + ", got " + LENGTH.format(from));
        }
        if (from < geometry.smallestSize()) {
            throw LifeQuantities.INITIAL.fault("must be within the geometry, which starts at "
                    + Dimension.LENGTH.text(geometry.smallestSize()) + ", got " + LENGTH.format(from));
        }
        if (from >= geometry.largestSize()) {
            throw LifeQuantities.INITIAL.fault("must be below " + Dimension.LENGTH.text(geometry.largestSize())
                    + ", where a crack of this shape reaches the far face or the edge, got " + LENGTH.format(from));
        }
        if (from < SHORT_CRACK) {
            warnings.accept("The initial crack is below 0.1 mm (a bare size is in mm). So short a crack can grow faster"
                    + " than this method predicts, and below the threshold.");
        }
        return GrowthProblem.Crack.of(geometry, factor, from, to);
    }

    /** Whether the life depends on how high the cycles lie, and not only on their ranges. */
    public static boolean needsPeaks(GrowthProblem problem) {
        return problem.law().dependsOnRatio()
                || problem.retardation().isPresent()
                || problem.failure().isSet();
    }

    /** Checks that the loading tells all that the problem needs. */
    public static void check(GrowthProblem problem, Consumer<String> warnings) {
        if (problem.byCycle()) {
            checkOrder(problem);
        }
        checkLevel(problem, warnings);
        GrowthProblem.Crack crack = problem.crack();
        if (!problem.stresses().joint().isProportional()
                && crack.geometry().netFactor(crack.from()).isPresent()) {
            warnings.accept("The joint type gives the stress at the edge of its hole, but this geometry takes"
                    + " the stress on the gross section. For a crack at the hole, set stress-at to "
                    + "hole-edge.");
        }
    }

    private static void checkOrder(GrowthProblem problem) {
        Optional<StressCycles.Sequence> order = problem.stresses().sequence();
        if (order.isEmpty() && problem.stresses().spectrum().levels().length != 1) {
            throw new InputException("growth cycle by cycle, which retardation needs too, takes a loading with an "
                    + "order: a record, a sequence of blocks or a constant range; a spectrum has none, "
                    + "and nor has a saved count");
        }
        if (problem.retardation().isPresent()
                && order.filter(cycles -> !cycles.followsPeaks()).isPresent()) {
            throw new InputException("retardation needs each overload in its place, but this loading lists a large "
                    + "cycle only where it closes; give the record itself as the loading");
        }
    }

    /** Refuses to guess how high the cycles lie, and says so if it does not matter. */
    private static void checkLevel(GrowthProblem problem, Consumer<String> warnings) {
        Stresses.Level level = problem.stresses().level();
        if (level.ratio().isPresent() && level.steady().isPresent()) {
            throw LifeQuantities.STATIC.fault("cannot be given together with a stress ratio; give one of the two");
        }
        if (!needsPeaks(problem) && level.isGiven()) {
            warnings.accept("This growth law takes no account of the stress ratio, so the mean and the "
                    + "residual stress change nothing.");
        }
        if (needsPeaks(problem) && level.ratio().isEmpty()) {
            checkMeans(problem, warnings);
        }
    }

    private static void checkMeans(GrowthProblem problem, Consumer<String> warnings) {
        Stresses stresses = problem.stresses();
        if (!stresses.joint().isProportional()) {
            throw LifeQuantities.RATIO.fault(
                    "is missing; the peaks of the cycles are needed, and this joint type carries no mean stress over");
        }
        if (stresses.level().steady().isPresent()) {
            return;
        }
        StressCycles.Means means = stresses.loading()
                .means()
                .orElseThrow(() -> LifeQuantities.RATIO.fault(
                        "is missing; the peaks of the cycles are needed, and the loading has "
                                + "no means. Give a stress ratio or a static mean stress"));
        // A model that leaves no zone retards nothing, however high the cycles lie.
        boolean retards =
                problem.retardation().filter(model -> model.zone(OVERLOAD) > 0).isPresent();
        if (!means.includeDeadLoad()
                && (retards
                        || problem.law().dependsOnRatio()
                        || problem.failure().isSet())) {
            warnings.accept("The loading's own means are taken as the whole stress. A gauge misses the dead "
                    + "load; give that as the static stress, or 0 if there is none.");
        }
    }
}
