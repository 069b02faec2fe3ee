package org.beachmark.fracture.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.Ending;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.History;
import org.beachmark.fracture.internal.lefm.LifeWarnings;
import org.beachmark.fracture.internal.lefm.Stresses;

/** The result of a life that was followed in steps, or cycle by cycle. */
public final class HistoryReport {
    private static final int ROWS = 14;

    private final GrowthProblem problem;
    private final History history;
    private final Result.Builder result;
    private final boolean twoTips;

    private HistoryReport(GrowthProblem problem, Result.Builder result) {
        this.problem = problem;
        this.history = problem.history();
        this.result = result;
        this.twoTips = problem.crack().geometry().front().isPresent();
    }

    /** Adds it, with a measured size marked in its chart, and returns the answer in words. */
    public static String add(
            GrowthProblem problem, Optional<Double> measured, AnalysisContext context, Result.Builder result) {
        HistoryReport report = new HistoryReport(problem, result);
        History miner = problem.mixed(problem.law().withoutThreshold()).history();
        Optional<History> unretarded = problem.retardation()
                .map(model -> problem.inOrder(Optional.empty()).history());
        String verdict = report.addValues(miner, unretarded);
        LifeWarnings.of(problem, report.history).forEach(result::warning);
        if (context.wantsWorking()) {
            report.addWorking();
        }
        if (context.wantsCharts() && report.history.last().cycles() > 0) {
            HistoryCharts.of(report.history, miner, unretarded, problem, measured)
                    .forEach(result::chart);
        }
        return verdict;
    }

    private String addValues(History miner, Optional<History> unretarded) {
        Stresses stresses = problem.stresses();
        double limit = problem.fatigueLimit(history);
        History.Point last = history.last();
        boolean ends = history.ending() != Ending.ARREST;
        boolean shut = !ends && problem.startsShut(history);
        String why = shut
                ? Messages.NO_CYCLE_OPENS_CRACK.text()
                : LifeOutputs.whyUnlimited(stresses.maxRange(), limit, last.size());
        LifeOutputs.addLives(history.life(), miner.life(), why, stresses.loading(), result);
        unretarded.ifPresent(
                plain -> result.value(LifeOutputs.UNRETARDED, plain.life(), Double.isFinite(plain.life()) ? "" : why));
        history.breakthrough().ifPresent(cycles -> result.value(LifeOutputs.BREAKTHROUGH, cycles));
        result.value(LifeOutputs.FATIGUE_LIMIT, limit, Double.isFinite(limit) ? "" : why);
        if (!problem.law().dependsOnRatio()) {
            result.value(
                    LifeOutputs.SHARE_ABOVE,
                    100 * stresses.spectrum().moment(0).applyAsDouble(limit / stresses.factor()));
        }
        result.value(
                        LifeOutputs.EQUIVALENT_RANGE,
                        stresses.factor() * stresses.spectrum().equivalentRange(3))
                .value(LifeOutputs.MAX_RANGE, stresses.maxRange(), LifeOutputs.peakNote(stresses.loading()))
                .value(LifeOutputs.INITIAL_SIZE, problem.crack().from());
        if (!ends && !shut && stresses.maxRange() > limit) {
            result.value(LifeOutputs.ARREST_SIZE, last.size());
        }
        result.value(LifeOutputs.FINAL_SIZE, last.size(), history.ending().words());
        if (twoTips) {
            result.value(LifeOutputs.FINAL_LENGTH, last.length());
        }
        if (!ends) {
            return Messages.LIFE_IS_UNLIMITED.text(why);
        }
        return LifeOutputs.verdict(problem, last.size(), history.life(), history.ending())
                + (last.through()
                        ? Messages.IT_IS_THROUGH_CRACK_AFTER_CYCLES.text(
                                Numbers.text(history.breakthrough().orElseThrow(), 3))
                        : "");
    }

    private void addWorking() {
        String tips = twoTips ? Messages.DA_DN_AND_DC_DN_EACH.text() : "da/dN";
        result.step(new Step(
                Messages.LIFE_STEP.text(),
                (problem.byCycle() ? Messages.LIFE_FORMULA : Messages.HISTORY_REPORT_LIFE_FORMULA).text(tips),
                Messages.LIFE_NUMBERS.text(
                        history.ending().words(),
                        Dimension.LENGTH.text(history.last().size()),
                        Dimension.CYCLES.text(history.last().cycles())),
                ""));
        result.step(new Step(Messages.MINER_LIFE_STEP.text(), Messages.MINER_LIFE_FORMULA.text(), "", ""));
        List<Output> columns = new ArrayList<>(List.of(
                new Output("size", twoTips ? Messages.DEPTH.text() : Messages.CRACK_SIZE_TITLE.text(), "mm"),
                new Output("factor", "F", ""),
                new Output("deltaK", Messages.LARGEST.text(), "MPa√m")));
        if (twoTips) {
            columns.addAll(List.of(
                    new Output("length", Messages.LENGTH_C.text(), "mm"),
                    new Output("lengthFactor", Messages.F_AT_C.text(), ""),
                    new Output("lengthDeltaK", Messages.LARGEST_AT_C.text(), "MPa√m")));
        }
        columns.add(new Output("cycles", Messages.REACHED_AFTER.text(), "cycles"));
        problem.stresses()
                .loading()
                .years(1)
                .ifPresent(years -> columns.add(new Output("years", Messages.TIME.text(), "years")));
        List<History.Point> points = history.points();
        List<List<Cell>> rows = IntStream.range(0, points.size())
                .filter(i -> i == 0
                        || i == points.size() - 1
                        || i * ROWS / points.size() != (i - 1) * ROWS / points.size()
                        || points.get(i).through() != points.get(i + 1).through())
                .mapToObj(i -> row(points.get(i)))
                .toList();
        result.table(new Table("growth", Messages.CRACK_GROWTH.text(), columns, rows));
    }

    /** F goes with the root of the depth, and after breakthrough with that of the length. */
    private List<Cell> row(History.Point point) {
        double range = problem.stresses().maxRange();
        double root = Math.sqrt(Math.PI * (point.through() ? point.length() : point.depth()) / 1000);
        List<Cell> row = new ArrayList<>(
                point.through()
                        ? List.of(
                                new Cell.Numeric(point.depth()),
                                new Cell.Words(Messages.THROUGH.text()),
                                new Cell.Words(""))
                        : Cell.row(point.depth(), point.depthK() / root, point.depthK() * range));
        if (twoTips) {
            row.addAll(Cell.row(point.length(), point.lengthK() / root, point.lengthK() * range));
        }
        row.add(new Cell.Numeric(point.cycles()));
        problem.stresses().loading().years(point.cycles()).ifPresent(years -> row.add(new Cell.Numeric(years)));
        return row;
    }
}
