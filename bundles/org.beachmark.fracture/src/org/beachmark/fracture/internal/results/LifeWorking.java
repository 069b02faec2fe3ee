package org.beachmark.fracture.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.CrackGrowth;
import org.beachmark.fracture.internal.lefm.CrackPath;

/** The steps and tables by which a checker follows a life. */
final class LifeWorking {
    private static final int MAX_LEVELS = 20;
    private static final int GROWTH_ROWS = 11;
    private static final Output CYCLES = new Output("cycles", Messages.REACHED_AFTER.text(), "cycles");

    private LifeWorking() {}

    static void add(IntegratedLife solved, Result.Builder result) {
        addSteps(solved, result);
        if (solved.starts()) {
            result.table(growthTable(solved));
        }
        if (solved.spectrum().maxRange() > 0 && solved.law().threshold() > 0 && !solved.isConstantAmplitude()) {
            result.table(wakingTable(solved));
        }
    }

    private static void addSteps(IntegratedLife solved, Result.Builder result) {
        CrackPath path = solved.path();
        result.step(new Step(
                Messages.FATIGUE_LIMIT.text(),
                "Δσf = ΔKth / (F(a0) √(π a0))",
                "Δσf = " + Numbers.text(solved.law().threshold()) + " / (" + Numbers.text(path.factor(path.from()))
                        + " √(π × " + Numbers.text(path.from() / 1000) + " m)) = "
                        + Dimension.STRESS.text(solved.fatigueLimit()),
                Messages.FATIGUE_LIMIT_SOURCE.text()));
        result.step(new Step(
                Messages.EQUIVALENT_RANGE_STEP.text(),
                "Δσeq = (Σ p Δσ³)^(1/3)",
                "Δσeq = " + Numbers.text(Math.pow(solved.equivalentRange(), 3)) + "^(1/3) = "
                        + Dimension.STRESS.text(solved.equivalentRange()),
                Messages.EQUIVALENT_RANGE_SOURCE.text()));
        String span = Messages.FROM_TO.text(Dimension.LENGTH.text(path.from()), Dimension.LENGTH.text(path.to()));
        result.step(new Step(
                Messages.LIFE_STEP.text(),
                Messages.LIFE_WORKING_LIFE_FORMULA.text(),
                span + cycles(solved.life()) + (solved.starts() ? Messages.LIFE_WORKING_LIFE_NUMBERS.text() : ""),
                Messages.LIFE_SOURCE.text()));
        result.step(new Step(
                Messages.MINER_LIFE_STEP.text(),
                Messages.LIFE_WORKING_MINER_LIFE_FORMULA.text(),
                span + cycles(solved.minerLife()),
                ""));
        if (Double.isFinite(solved.life())) {
            solved.years(solved.life())
                    .ifPresent(years -> result.step(new Step(
                            Messages.LIFE_IN_YEARS.text(),
                            Messages.LIFE_IN_YEARS_FORMULA.text(),
                            Messages.LIFE_IN_YEARS_NUMBERS.text(
                                            Numbers.text(solved.life()),
                                            Dimension.RATE.text(
                                                    solved.loading().cycleRate().orElseThrow()),
                                            Numbers.text(Dimension.SECONDS_PER_YEAR),
                                            Numbers.text(
                                                    solved.loading().source().steadyYears(years)))
                                    + (solved.loading().source().steadyYears(years) == years
                                            ? ""
                                            : Messages.WITH_GROWTH.fill(years)),
                            "")));
        }
    }

    private static String cycles(double life) {
        return "N = " + (Double.isFinite(life) ? Dimension.CYCLES.text(life) : Messages.UNLIMITED.text());
    }

    private static Table growthTable(IntegratedLife solved) {
        List<Output> columns = new ArrayList<>(List.of(
                new Output("size", Messages.CRACK_SIZE_TITLE.text(), "mm"),
                new Output("factor", "F", ""),
                new Output("cutOff", Messages.COUNTS_ABOVE.text(), "MPa"),
                new Output("rate", Messages.MEAN_DA_DN.text(), "m/cycle"),
                CYCLES));
        if (solved.loading().cycleRate().isPresent()) {
            columns.add(new Output("years", Messages.TIME.text(), "years"));
        }
        double[] sizes = solved.sizes(GROWTH_ROWS);
        CrackGrowth growth = solved.growth();
        double[] cycles = growth.cyclesTo(sizes);
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < sizes.length; i++) {
            double a = sizes[i];
            List<Cell> row =
                    new ArrayList<>(Cell.row(a, solved.path().factor(a), growth.cutOff(a), growth.rate(a), cycles[i]));
            solved.years(cycles[i]).ifPresent(years -> row.add(new Cell.Numeric(years)));
            rows.add(row);
        }
        return new Table("growth", Messages.CRACK_GROWTH.text(), columns, rows);
    }

    /** Each level of a short spectrum; round ranges for a long or continuous one. */
    private static Table wakingTable(IntegratedLife solved) {
        Spectrum spectrum = solved.spectrum();
        double[] levels = spectrum.levels();
        boolean continuous = levels.length == 0;
        if (continuous || levels.length > MAX_LEVELS) {
            double step = Numbers.roundStep(spectrum.maxRange() / MAX_LEVELS);
            levels = IntStream.rangeClosed(1, (int) (spectrum.maxRange() / step))
                    .mapToDouble(i -> Double.parseDouble(Numbers.exact(i * step)))
                    .toArray();
        }
        // A lower range wakes later, so falling ranges give rising sizes.
        double[] falling = Arrays.stream(levels)
                .map(level -> -level)
                .sorted()
                .map(level -> -level)
                .toArray();
        double[] sizes = Arrays.stream(falling)
                .flatMap(level -> solved.growth().wakingSize(level).stream())
                .toArray();
        double[] cycles = solved.growth().cyclesTo(sizes);
        DoubleUnaryOperator shareAbove = spectrum.moment(0);
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < falling.length; i++) {
            double share = shareAbove.applyAsDouble(continuous ? falling[i] : Math.nextDown(falling[i]));
            List<Cell> row = new ArrayList<>(Cell.row(falling[i], 100 * share));
            row.addAll(
                    i < sizes.length
                            ? Cell.row(sizes[i], cycles[i])
                            : List.of(new Cell.Words(Messages.NEVER.text()), new Cell.Words("")));
            rows.add(row);
        }
        List<Output> columns = List.of(
                new Output("range", Messages.RANGE.text(), "MPa"),
                new Output("share", Messages.CYCLES_AT_OR_ABOVE.text(), "%"),
                new Output("size", Messages.COUNTS_FROM.text(), "mm"),
                CYCLES);
        return new Table("levels", Messages.WHEN_EACH_RANGE_STARTS_TO_COUNT.text(), columns, rows);
    }
}
