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
    private static final Output CYCLES = new Output("cycles", "Reached after", "cycles");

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
                "Fatigue limit",
                "Δσf = ΔKth / (F(a0) √(π a0))",
                "Δσf = " + Numbers.text(solved.law().threshold()) + " / (" + Numbers.text(path.factor(path.from()))
                        + " √(π × " + Numbers.text(path.from() / 1000) + " m)) = "
                        + Dimension.STRESS.text(solved.fatigueLimit()),
                "Yamada"));
        result.step(new Step(
                "Equivalent range",
                "Δσeq = (Σ p Δσ³)^(1/3)",
                "Δσeq = " + Numbers.text(Math.pow(solved.equivalentRange(), 3)) + "^(1/3) = "
                        + Dimension.STRESS.text(solved.equivalentRange()),
                "Miner's rule with m = 3"));
        String span = "from " + Dimension.LENGTH.text(path.from()) + " to " + Dimension.LENGTH.text(path.to()) + ": ";
        result.step(new Step(
                "Life",
                "N = ∫ da / Σ p da/dN(F Δσ √(πa)), summed over Δσ > ΔKth / (F √(πa))",
                span + cycles(solved.life()) + (solved.starts() ? "; the table of crack growth gives the rates" : ""),
                "Yamada; all cycles count towards N, and there is no load interaction"));
        result.step(new Step("Miner's life", "The same integral with ΔKth = 0", span + cycles(solved.minerLife()), ""));
        if (Double.isFinite(solved.life())) {
            solved.years(solved.life())
                    .ifPresent(years -> result.step(new Step(
                            "Life in years",
                            "T = N / f, with years of 365.25 days",
                            "T = " + Numbers.text(solved.life()) + " / ("
                                    + Dimension.RATE.text(
                                            solved.loading().cycleRate().orElseThrow()) + " × "
                                    + Numbers.text(Dimension.SECONDS_PER_YEAR) + " s) = " + Numbers.text(years)
                                    + " years",
                            "")));
        }
    }

    private static String cycles(double life) {
        return "N = " + (Double.isFinite(life) ? Dimension.CYCLES.text(life) : "unlimited");
    }

    private static Table growthTable(IntegratedLife solved) {
        List<Output> columns = new ArrayList<>(List.of(
                new Output("size", "Crack size", "mm"),
                new Output("factor", "F", ""),
                new Output("cutOff", "Counts above", "MPa"),
                new Output("rate", "Mean da/dN", "m/cycle"),
                CYCLES));
        if (solved.loading().cycleRate().isPresent()) {
            columns.add(new Output("years", "Time", "years"));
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
        return new Table("growth", "Crack growth", columns, rows);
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
                            : List.of(new Cell.Words("never"), new Cell.Words("")));
            rows.add(row);
        }
        List<Output> columns = List.of(
                new Output("range", "Range", "MPa"),
                new Output("share", "Cycles at or above", "%"),
                new Output("size", "Counts from", "mm"),
                CYCLES);
        return new Table("levels", "When each range starts to count", columns, rows);
    }
}
