package org.beachmark.fracture.internal.lefm;

import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.spectral.GaussianStress;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.diagram.DiagramLimit;
import org.beachmark.fracture.internal.stress.EstimatedResidual;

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
            throw LifeQuantities.FINAL.fault(
                    Messages.MUST_BE_WITHIN_GEOMETRY.text(Dimension.LENGTH.text(largest), LENGTH.format(to)));
        }
        return to;
    }

    /** The crack from one size to a final one, if it can start there. */
    public static GrowthProblem.Crack crack(
            GeometryFactor geometry, double factor, double from, double to, Consumer<String> warnings) {
        if (from >= to) {
            throw LifeQuantities.INITIAL.fault(
                    Messages.MUST_BE_BELOW_FINAL_SIZE_AF.text(Dimension.LENGTH.text(to), LENGTH.format(from)));
        }
        if (from < geometry.smallestSize()) {
            throw LifeQuantities.INITIAL.fault(Messages.MUST_BE_WITHIN_GEOMETRY_WHICH_STARTS.text(
                    Dimension.LENGTH.text(geometry.smallestSize()), LENGTH.format(from)));
        }
        if (from >= geometry.largestSize()) {
            throw LifeQuantities.INITIAL.fault(Messages.MUST_BE_BELOW_WHERE_CRACK.text(
                    Dimension.LENGTH.text(geometry.largestSize()), LENGTH.format(from)));
        }
        if (from < SHORT_CRACK) {
            warnings.accept(Messages.INITIAL_CRACK_IS_BELOW_MM_BARE.text());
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
        if (problem.failure().isSet()) {
            GaussianStress.of(problem.stresses().loading()).ifPresent(GaussianStress::checkPeak);
        }
        checkLevel(problem, warnings);
        checkWeld(problem, warnings);
        checkNetSection(problem, warnings);
        GrowthProblem.Crack crack = problem.crack();
        if (problem.stresses().level().residual() != 0 && needsPeaks(problem)) {
            EstimatedResidual.warning(crack.geometry()).ifPresent(warnings);
        }
        problem.criterion()
                .diagram()
                .ifPresent(limit -> limit.check(
                        new DiagramLimit.Crack(
                                crack.geometry(), crack.factor(), crack.from(), crack.from() / crack.aspect()),
                        problem.stresses().reach().peak(),
                        warnings));
        if (!problem.stresses().joint().isProportional()
                && crack.geometry().netFactor(crack.from()).isPresent()) {
            warnings.accept(Messages.JOINT_TYPE_GIVES_STRESS_AT_EDGE.text());
        }
    }

    /** A joint type does not say whether its factor acts on the whole section or only at the notch. */
    private static void checkNetSection(GrowthProblem problem, Consumer<String> warnings) {
        double factor = problem.stresses().joint().governing(1);
        FailureCriterion criterion = problem.criterion();
        if ((Double.isFinite(criterion.netYield()) || criterion.diagram().isPresent()) && Math.abs(factor - 1) > 1e-9) {
            warnings.accept(Messages.NET_SECTION_TAKES_JOINT_FACTOR.text(Numbers.text(factor, 3)));
        }
    }

    /** A weld holds residual tension, which matters wherever Kmax does. R ≥ 0.5 stands for it in a law. */
    private static void checkWeld(GrowthProblem problem, Consumer<String> warnings) {
        Stresses.Level level = problem.stresses().level();
        boolean welded = problem.stresses().joint().isWelded()
                || problem.crack().geometry().isAtWeld();
        boolean inLaw = problem.law().dependsOnRatio()
                && !(problem.law() instanceof Rates.AsWelded fitted
                        && problem.stresses().staysAbove(fitted.lowestRatio()));
        boolean inGrowth =
                (inLaw || problem.retardation().isPresent()) && level.ratio().orElse(0.0) < 0.5;
        if (welded
                && level.residualGiven().isEmpty()
                && (inGrowth
                        || problem.criterion().diagram().isPresent()
                        || Double.isFinite(problem.criterion().toughness()))) {
            warnings.accept(Messages.WELD_LACKS_RESIDUAL_STRESS.text());
        }
    }

    private static void checkOrder(GrowthProblem problem) {
        Optional<StressCycles.Sequence> order = problem.stresses().sequence();
        if (order.isEmpty() && problem.stresses().spectrum().levels().length != 1) {
            throw new InputException(Messages.GROWTH_CYCLE_BY_CYCLE.text());
        }
        if (problem.retardation().isPresent()
                && order.filter(cycles -> !cycles.followsPeaks()).isPresent()) {
            throw new InputException(Messages.RETARDATION_NEEDS_EACH_OVERLOAD.text());
        }
    }

    /** Refuses to guess how high the cycles lie, and says so if it does not matter. */
    private static void checkLevel(GrowthProblem problem, Consumer<String> warnings) {
        Stresses.Level level = problem.stresses().level();
        if (level.ratio().isPresent() && level.steady().isPresent()) {
            throw LifeQuantities.STATIC.fault(Messages.CANNOT_BE_GIVEN_TOGETHER.text());
        }
        if (!needsPeaks(problem) && level.isGiven()) {
            warnings.accept(Messages.THIS_GROWTH_LAW_TAKES_NO_ACCOUNT.text());
        }
        if (needsPeaks(problem) && level.ratio().isEmpty()) {
            checkMeans(problem, warnings);
        }
    }

    private static void checkMeans(GrowthProblem problem, Consumer<String> warnings) {
        Stresses stresses = problem.stresses();
        if (!stresses.joint().isProportional()) {
            throw LifeQuantities.RATIO.fault(Messages.IS_MISSING_PEAKS_OF_CYCLES.text());
        }
        if (stresses.level().steady().isPresent()) {
            return;
        }
        StressCycles loading = stresses.loading();
        if (loading.means().isEmpty() && GaussianStress.meanOf(loading).isEmpty()) {
            throw LifeQuantities.RATIO.fault(Messages.IS_MISSING_PEAKS_OF_CYCLES_ARE_NEEDED.text());
        }
        // A model that leaves no zone retards nothing, however high the cycles lie.
        boolean retards =
                problem.retardation().filter(model -> model.zone(OVERLOAD) > 0).isPresent();
        if (loading.means().filter(StressCycles.Means::includeDeadLoad).isEmpty()
                && (retards
                        || problem.law().dependsOnRatio()
                        || problem.failure().isSet())) {
            warnings.accept(Messages.LOADING_OWN_MEANS_ARE_TAKEN.text());
        }
    }
}
