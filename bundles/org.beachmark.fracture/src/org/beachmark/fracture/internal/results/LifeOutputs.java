package org.beachmark.fracture.internal.results;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.Ending;

/** The numbers of a life, and the words that its two reports share. */
public final class LifeOutputs {
    public static final Output LIFE = new Output("life", "Life", "cycles");
    public static final Output YEARS = new Output(Lives.YEARS, "Life in years", "years");
    static final Output PASSES = new Output("lifePasses", "Life in passes of the loading", "");
    static final Output MINER_LIFE = new Output("minerLife", "Miner's life, no threshold", "cycles");
    static final Output MINER_YEARS = new Output("minerLifeYears", "Miner's life in years", "years");
    static final Output FATIGUE_LIMIT = new Output("fatigueLimit", "Fatigue limit", "MPa");
    static final Output SHARE_ABOVE = new Output("shareAboveLimit", "Cycles above the fatigue limit", "%");
    static final Output EQUIVALENT_RANGE = new Output("equivalentRange", "Equivalent range, m = 3", "MPa");
    static final Output MAX_RANGE = new Output("maxRange", "Largest range", "MPa");
    static final Output INITIAL_SIZE = new Output("a0", "Initial crack size", "mm");
    static final Output ARREST_SIZE = new Output("arrestSize", "Crack size at arrest", "mm");
    static final Output FINAL_SIZE = new Output("finalSize", "Crack size at the end", "mm");
    static final Output FINAL_LENGTH = new Output("finalLength", "Length c at the end", "mm");
    static final Output BREAKTHROUGH = new Output("breakthroughLife", "Life to breakthrough", "cycles");
    static final Output UNRETARDED = new Output("unretardedLife", "Life without retardation", "cycles");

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

    /** The answer for a crack that does not arrest. */
    static String verdict(double from, double to, double life, Ending ending, StressCycles loading) {
        if (life == 0) {
            return "The initial crack of " + Numbers.text(from, 4) + " mm has no life: it already meets the limit of "
                    + ending.words() + ".";
        }
        OptionalDouble years = loading.years(life);
        return "The crack grows from " + Numbers.text(from, 4) + " mm to " + Numbers.text(to, 4) + " mm in "
                + Numbers.text(life, 3) + " cycles"
                + (years.isPresent() ? ", or " + Numbers.text(years.getAsDouble(), 3) + " years." : ".")
                + (ending == Ending.SIZE ? "" : " Growth ends by " + ending.words() + ".");
    }

    static String whyUnlimited(double maxRange, double fatigueLimit, double arrestSize) {
        if (maxRange == 0) {
            return "the loading has no cycles";
        }
        if (!Double.isFinite(fatigueLimit)) {
            return "no cycle opens the crack";
        }
        if (maxRange <= fatigueLimit) {
            return "no range exceeds the fatigue limit of " + Dimension.STRESS.text(fatigueLimit);
        }
        return "the crack arrests at " + Dimension.LENGTH.text(arrestSize) + ", where no range exceeds the threshold";
    }
}
