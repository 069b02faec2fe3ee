package org.beachmark.fracture.internal.lefm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beachmark.core.extensions.CrackFront;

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
                .filter(point -> !point.through())
                .flatMap(point -> front.warnings(point.depth(), point.length()).stream());
        Stream<String> after = front.throughCrack().filter(through -> last.through()).stream()
                .flatMap(through -> through.warnings(last.depth(), last.length()).stream());
        return Stream.concat(before, after).distinct().toList();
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
