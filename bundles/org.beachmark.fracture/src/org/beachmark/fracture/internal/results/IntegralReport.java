package org.beachmark.fracture.internal.results;

import java.util.Optional;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Result;
import org.beachmark.fracture.internal.lefm.CrackPath;
import org.beachmark.fracture.internal.lefm.Ending;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.LifeWarnings;
import org.beachmark.fracture.internal.lefm.Stresses;
import org.beachmark.loads.spectra.Spectra;

/** The result of a life that the exact integral gives. */
public final class IntegralReport {
    private IntegralReport() {}

    /** Adds it, with a measured size marked in its chart, and returns the answer in words. */
    public static String add(
            GrowthProblem problem,
            CrackPath path,
            Optional<Double> measured,
            AnalysisContext context,
            Result.Builder result) {
        Stresses stresses = problem.stresses();
        StressCycles loading = new StressCycles(
                Spectra.scaled(stresses.spectrum(), stresses.factor()),
                stresses.loading().blockCycles(),
                stresses.loading().cycleRate(),
                Optional.empty(),
                stresses.loading().source());
        IntegratedLife solved = IntegratedLife.solve(path, problem.law(), loading, context);
        boolean ends = Double.isFinite(solved.life());
        double maxRange = solved.spectrum().maxRange();
        double end = solved.growth().arrestSize().orElse(path.to());
        Ending ending = ends ? problem.endingOf(path) : Ending.ARREST;
        String why = ends ? "" : LifeOutputs.whyUnlimited(maxRange, solved.fatigueLimit(), end);
        LifeOutputs.addLives(solved.life(), solved.minerLife(), why, loading, result);
        result.value(LifeOutputs.FATIGUE_LIMIT, solved.fatigueLimit())
                .value(
                        LifeOutputs.SHARE_ABOVE,
                        100 * solved.spectrum().moment(0).applyAsDouble(solved.fatigueLimit()))
                .value(LifeOutputs.EQUIVALENT_RANGE, solved.equivalentRange())
                .value(LifeOutputs.MAX_RANGE, maxRange, LifeOutputs.peakNote(loading))
                .value(LifeOutputs.INITIAL_SIZE, path.from());
        if (solved.starts() && !ends) {
            result.value(LifeOutputs.ARREST_SIZE, end);
        }
        result.value(LifeOutputs.FINAL_SIZE, end, ending.words());
        LifeWarnings.of(problem, path, solved.life()).forEach(result::warning);
        if (context.wantsWorking()) {
            LifeWorking.add(solved, result);
        }
        if (context.wantsCharts() && maxRange > 0) {
            Chart growth = GrowthChart.of(solved);
            result.chart(growth);
            YearsChart.of(growth, loading, measured).ifPresent(result::chart);
            SpectrumCharts.of(solved).forEach(result::chart);
            result.chart(SnChart.of(solved, context));
        }
        return ends ? LifeOutputs.verdict(problem, end, solved.life(), ending) : Messages.LIFE_IS_UNLIMITED.text(why);
    }
}
