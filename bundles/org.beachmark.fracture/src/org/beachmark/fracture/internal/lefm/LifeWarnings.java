package org.beachmark.fracture.internal.lefm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.diagram.DiagramLimit;

/** What is doubtful about a life once it is solved. */
public final class LifeWarnings {
    private static final String NARROW_MARGIN = Messages.LIFE_IS_UNLIMITED_BY_MARGIN.text();

    /** In MPa: beyond the elastic range of structural steels. */
    private static final double IMPLAUSIBLE_RANGE = 1000;

    private static final double FEW_PASSES = 10;

    /** The share of the range that would grow a crack, beyond which an unlimited life is narrow. */
    private static final double MARGIN = 0.9;

    private LifeWarnings() {}

    /** Of a life by the exact integral along a path. */
    public static List<String> of(GrowthProblem problem, CrackPath path, double life) {
        List<String> warnings = new ArrayList<>(problem.crack().geometry().warnings(path.from(), path.to()));
        warnings.addAll(
                problem.law().warnings(path.greatestK() * problem.stresses().maxRange(), Double.NEGATIVE_INFINITY));
        addLoading(problem, life, warnings);
        if (Double.isFinite(life)) {
            addEnding(problem.crack(), problem.endingOf(path), path.to(), warnings);
            GrowthProblem.Crack crack = problem.crack();
            addDiagram(
                    problem,
                    Stream.of(new DiagramLimit.Crack(crack.geometry(), crack.factor(), path.to(), 0)),
                    warnings);
        }
        if (!Double.isFinite(life)
                && problem.stresses().maxRange() > MARGIN * problem.law().threshold() / path.leastK()) {
            warnings.add(NARROW_MARGIN);
        }
        return warnings;
    }

    /** Of a life that was followed in steps, or cycle by cycle. */
    public static List<String> of(GrowthProblem problem, History history) {
        List<String> warnings = new ArrayList<>(ofGeometry(problem.crack(), history));
        warnings.addAll(problem.lawWarnings(history.points()));
        addLoading(problem, history.life(), warnings);
        addEnding(problem.crack(), history.ending(), history.last().size(), warnings);
        addYield(problem, history.last(), warnings);
        addShutTip(problem, history, warnings);
        if (history.life() > 0) {
            addDiagram(problem, history.points().stream().map(point -> crackAt(problem.crack(), point)), warnings);
        }
        if (history.ending() == Ending.ARREST
                && Double.isFinite(problem.scaled(1 / MARGIN).life())) {
            warnings.add(NARROW_MARGIN);
        }
        return warnings;
    }

    private static List<String> ofGeometry(GrowthProblem.Crack crack, History history) {
        History.Point last = history.last();
        if (crack.geometry().front().isEmpty()) {
            return crack.geometry().warnings(crack.from(), last.depth());
        }
        CrackFront front = crack.geometry().front().get();
        Stream<String> before = history.points().stream()
                .filter(point -> !point.through() && point.length() < front.largestLength())
                .flatMap(point -> front.warnings(point.depth(), point.length()).stream());
        Stream<String> after = front.throughCrack().filter(through -> last.through()).stream()
                .flatMap(through -> through.warnings(last.depth(), last.length()).stream());
        Stream<String> across = history.points().stream()
                .filter(point -> !point.through() && point.lengthK() == 0 && point.length() >= front.largestLength())
                .filter(point -> front.spanningCrack().isPresent())
                .limit(1)
                .map(point -> Messages.CRACK_SPANS_WIDTH.text(Dimension.LENGTH.text(point.depth())));
        return Stream.of(before, after, across)
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** An end that is neither the size asked for nor a limit that was given. */
    private static void addEnding(GrowthProblem.Crack crack, Ending ending, double size, List<String> warnings) {
        if (ending == Ending.EDGE) {
            warnings.add(Messages.ENDS_AT_EDGE.text(Dimension.LENGTH.text(size)));
        }
        if (ending == Ending.SIZE && crack.isEndless()) {
            warnings.add(Messages.NEVER_BREAKS.text(Dimension.LENGTH.text(size)));
        }
    }

    /** What a crack that passes through those sizes may owe to its criterion. */
    private static void addDiagram(GrowthProblem problem, Stream<DiagramLimit.Crack> cracks, List<String> warnings) {
        double toughness = problem.failure().toughness();
        double strength = problem.criterion().netYield();
        Optional<DiagramLimit> limit = problem.criterion().diagram();
        if (limit.isEmpty() && !(Double.isFinite(toughness) && Double.isFinite(strength))) {
            return;
        }
        Stresses.Reach reach = problem.stresses().reach();
        double residual = problem.stresses().level().residual();
        double peak = Math.max(reach.peak(), limit.map(DiagramLimit::extreme).orElse(0.0));
        List<Double> loads = Stream.of(Math.max(0, peak), Math.min(0, -reach.reversed()))
                .filter(load -> load != 0)
                .toList();
        cracks.flatMap(crack -> loads.stream()
                        .map(load -> limit.isPresent()
                                ? limit.get().doubtOfSecondary(crack, load, residual)
                                : DiagramLimit.doubtOf(crack, load, residual, toughness, strength)))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(warnings::add);
    }

    /** A point of a history, in the geometry that holds there. */
    private static DiagramLimit.Crack crackAt(GrowthProblem.Crack crack, History.Point point) {
        GeometryFactor geometry = crack.geometry();
        Optional<CrackFront> front = geometry.front();
        if (point.through()) {
            return new DiagramLimit.Crack(
                    front.flatMap(CrackFront::throughCrack).orElseThrow(), crack.factor(), point.length(), 0);
        }
        GeometryFactor now = front.filter(shape -> point.length() >= shape.largestLength())
                .flatMap(CrackFront::spanningCrack)
                .orElse(geometry);
        return new DiagramLimit.Crack(now, crack.factor(), point.depth(), point.length());
    }

    /** Where the F of the depth or the length is negative, that tip rests, whatever the sign of the load. */
    private static void addShutTip(GrowthProblem problem, History history, List<String> warnings) {
        if (!LifeChecks.needsPeaks(problem) || problem.stresses().reach().reversed() <= 0) {
            return;
        }
        GrowthProblem.Crack crack = problem.crack();
        Stage first = Stage.of(crack.geometry(), crack.factor(), crack.to());
        history.points().stream()
                .filter(point -> !point.through() && point.length() < first.lastLength())
                .filter(point -> first.signedK(point.depth(), point.length(), true) < 0
                        || first.signedK(point.depth(), point.length(), false) < 0)
                .findFirst()
                .ifPresent(point -> warnings.add(
                        Messages.NEGATIVE_FACTOR_GROWS_NOTHING.text(Dimension.LENGTH.text(point.depth()))));
    }

    /** A retardation model knows only a small plastic zone in an elastic section. */
    private static void addYield(GrowthProblem problem, History.Point last, List<String> warnings) {
        if (problem.retardation().isEmpty()) {
            return;
        }
        GeometryFactor geometry = problem.crack().geometry();
        OptionalDouble net = geometry.front().isEmpty()
                ? geometry.netFactor(last.depth())
                : netFactor(geometry.front().get(), last);
        double stress = problem.stresses().largestMagnitude() * net.orElse(1);
        double strength = problem.retardation().get().yieldStrength();
        if (stress > strength) {
            warnings.add(Messages.SECTION_YIELDS_UNDER_OVERLOAD.text(
                    Dimension.STRESS.text(stress), Dimension.STRESS.text(strength)));
        }
    }

    private static OptionalDouble netFactor(CrackFront front, History.Point point) {
        if (point.through()) {
            return front.throughCrack().orElseThrow().netFactor(point.length());
        }
        return point.length() >= front.largestLength() && front.spanningCrack().isPresent()
                ? front.spanningCrack().get().netFactor(point.depth())
                : front.netFactor(point.depth(), point.length());
    }

    private static void addLoading(GrowthProblem problem, double life, List<String> warnings) {
        Stresses stresses = problem.stresses();
        if (stresses.maxRange() > IMPLAUSIBLE_RANGE) {
            warnings.add(Messages.LARGEST_RANGE_IS_ABOVE_MPA_WHERE.text());
        }
        double passes = life / stresses.loading().blockCycles().orElse(0);
        boolean measured = stresses.loading()
                .means()
                .filter(means -> !means.includeDeadLoad())
                .isPresent();
        if (passes < FEW_PASSES && problem.byCycle() && measured) {
            warnings.add(Messages.FEW_PASSES_OF_RECORD.text());
        }
        if (passes < FEW_PASSES && !problem.byCycle() && stresses.spectrum().levels().length != 1) {
            warnings.add(Messages.LIFE_IS_UNDER_TEN_PASSES.text());
        }
    }
}
