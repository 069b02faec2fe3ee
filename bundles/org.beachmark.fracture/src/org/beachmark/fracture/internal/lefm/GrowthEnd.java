package org.beachmark.fracture.internal.lefm;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * How a crack's growth ends, whichever solver follows it.
 *
 * @param life in cycles; infinite after an arrest
 * @param size in mm
 * @param warnings worked out on demand, since they can cost as much as the life
 */
public record GrowthEnd(double life, double size, Ending ending, Supplier<List<String>> warnings) {
    /** Solves the problem. */
    public static GrowthEnd of(GrowthProblem problem) {
        Optional<CrackPath> path = problem.exactPath();
        if (path.isEmpty()) {
            return of(problem, problem.history());
        }
        CrackGrowth growth = problem.exactGrowth(path.get());
        double life = growth.life();
        return new GrowthEnd(
                life,
                growth.arrestSize().orElse(path.get().to()),
                Double.isFinite(life) ? problem.endingOf(path.get()) : Ending.ARREST,
                () -> LifeWarnings.of(problem, path.get(), life));
    }

    /** The end of a history of that problem. */
    public static GrowthEnd of(GrowthProblem problem, History history) {
        return new GrowthEnd(
                history.life(), history.last().size(), history.ending(), () -> LifeWarnings.of(problem, history));
    }
}
