package org.beachmark.fracture.internal.results;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.internal.spectral.GaussianStress;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.Ending;
import org.beachmark.fracture.internal.lefm.GrowthProblem;

/** The numbers of a life, and the words that its two reports share. */
public final class LifeOutputs {
    public static final Output LIFE = new Output("life", Messages.LIFE_STEP.text(), "cycles");
    public static final Output YEARS = new Output(Lives.YEARS, Messages.LIFE_IN_YEARS.text(), "years");
    static final Output PASSES = new Output(Lives.PASSES, Messages.LIFE_IN_PASSES_OF_LOADING.text(), "");
    static final Output MINER_LIFE = new Output("minerLife", Messages.MINER_LIFE_NO_THRESHOLD.text(), "cycles");
    static final Output MINER_YEARS = new Output("minerLifeYears", Messages.MINER_LIFE_IN_YEARS.text(), "years");
    static final Output FATIGUE_LIMIT = new Output("fatigueLimit", Messages.FATIGUE_LIMIT.text(), "MPa");
    static final Output SHARE_ABOVE = new Output("shareAboveLimit", Messages.CYCLES_ABOVE_FATIGUE_LIMIT.text(), "%");
    static final Output EQUIVALENT_RANGE = new Output("equivalentRange", Messages.EQUIVALENT_RANGE_M.text(), "MPa");
    static final Output MAX_RANGE = new Output("maxRange", Messages.LARGEST_RANGE.text(), "MPa");
    static final Output INITIAL_SIZE = new Output("a0", Messages.INITIAL_CRACK_SIZE.text(), "mm");
    static final Output ARREST_SIZE = new Output("arrestSize", Messages.CRACK_SIZE_AT_ARREST.text(), "mm");
    static final Output FINAL_SIZE = new Output("finalSize", Messages.CRACK_SIZE_AT_END.text(), "mm");
    static final Output FINAL_LENGTH = new Output("finalLength", Messages.LENGTH_C_AT_END.text(), "mm");
    static final Output BREAKTHROUGH = new Output("breakthroughLife", Messages.LIFE_TO_BREAKTHROUGH.text(), "cycles");
    static final Output UNRETARDED = new Output("unretardedLife", Messages.LIFE_WITHOUT_RETARDATION.text(), "cycles");

    public static final List<Output> ALL = List.of(
            LIFE,
            YEARS,
            PASSES,
            MINER_LIFE,
            MINER_YEARS,
            FATIGUE_LIMIT,
            SHARE_ABOVE,
            EQUIVALENT_RANGE,
            MAX_RANGE,
            INITIAL_SIZE,
            ARREST_SIZE,
            FINAL_SIZE,
            FINAL_LENGTH,
            BREAKTHROUGH,
            UNRETARDED);

    private LifeOutputs() {}

    /** Adds both lives in every unit that the loading allows. The reason is that of an unlimited life. */
    static void addLives(double life, double minerLife, String reason, StressCycles loading, Result.Builder result) {
        String why = Double.isFinite(life) ? "" : reason;
        String minerWhy = Double.isFinite(minerLife) ? "" : reason;
        result.value(LIFE, life, why);
        loading.years(life).ifPresent(years -> result.value(YEARS, years, why));
        loading.blockCycles().ifPresent(block -> result.value(PASSES, life / block, why));
        result.value(MINER_LIFE, minerLife, minerWhy);
        loading.years(minerLife).ifPresent(years -> result.value(MINER_YEARS, years, minerWhy));
    }

    /** The answer for a crack that does not arrest. Any end but the one asked for opens it. */
    static String verdict(GrowthProblem problem, double to, double life, Ending ending) {
        GrowthProblem.Crack crack = problem.crack();
        String from = Numbers.text(crack.from(), 4);
        if (life == 0) {
            return Messages.INITIAL_CRACK_OF_MM_HAS_NO_LIFE.text(from, ending.words());
        }
        OptionalDouble years = problem.stresses().loading().years(life);
        String growth = Messages.FROM_MM_TO_MM_IN_CYCLES.text(
                from,
                Numbers.text(to, 4),
                Numbers.text(life, 3),
                years.isPresent() ? Messages.OR_YEARS.text(Numbers.text(years.getAsDouble(), 3)) : ".");
        if (ending == Ending.SIZE) {
            return (crack.isEndless() ? Messages.NOTHING_ENDS_GROWTH : Messages.CRACK_GROWS).text(growth);
        }
        return crack.hasFinalSize() && Math.abs(to / crack.to() - 1) > 1e-6
                ? Messages.GROWTH_ENDS_ELSEWHERE.text(ending.words(), Numbers.text(crack.to(), 4), growth)
                : Messages.GROWTH_ENDS_BY.text(ending.words(), growth);
    }

    static String whyUnlimited(double maxRange, double fatigueLimit, double arrestSize) {
        if (maxRange == 0) {
            return Messages.LOADING_HAS_NO_CYCLES.text();
        }
        if (!Double.isFinite(fatigueLimit)) {
            return Messages.NO_CYCLE_OPENS_CRACK.text();
        }
        if (maxRange <= fatigueLimit) {
            return Messages.NO_RANGE_EXCEEDS_FATIGUE_LIMIT.text(Dimension.STRESS.text(fatigueLimit));
        }
        return Messages.CRACK_ARRESTS_AT_WHERE_NO_RANGE.text(Dimension.LENGTH.text(arrestSize));
    }

    /** What a loading's largest range stands for, if it has none of its own. */
    static String peakNote(StressCycles loading) {
        return GaussianStress.of(loading).map(GaussianStress::peakNote).orElse("");
    }
}
