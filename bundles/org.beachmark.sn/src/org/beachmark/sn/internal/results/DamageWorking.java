package org.beachmark.sn.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.core.units.Dimension;
import org.beachmark.sn.internal.damage.DamageSum;

/** The steps, the damage by stress range, and the chart of the spectrum against the curve. */
public final class DamageWorking {
    private static final int MAX_ROWS = 25;
    private static final int POINTS = 200;

    private DamageWorking() {}

    public static void add(DamageSum sum, SnLine line, OptionalDouble utilisation, Result.Builder result) {
        double damage = sum.damage(line);
        String pieces = line.pieces().stream()
                .map(piece -> Messages.SLOPE_ABOVE_MPA.fill(piece.slope(), piece.end()))
                .collect(Collectors.joining(", "));
        result.step(new Step(
                Messages.DAMAGE_STEP.text(),
                "D = Σ n/N(Δσ)",
                (pieces.isEmpty()
                                ? Messages.DAMAGE_NUMBERS.text()
                                : Messages.DAMAGE_WORKING_DAMAGE_NUMBERS.text(pieces))
                        + Messages.D_IN_CYCLES.fill(damage, sum.cycles()),
                Messages.DAMAGE_SOURCE.text()));
        if (damage > 0) {
            result.step(new Step(
                    Messages.LIFE_STEP.text(),
                    Messages.LIFE_FORMULA.text(),
                    Messages.LIFE_NUMBERS.fill(
                            sum.cycles(), sum.allowed(), damage, sum.cycles() * sum.allowed() / damage),
                    ""));
        }
        double ratio = utilisation.orElse(0);
        if (damage == 0 && ratio > 0) {
            result.step(new Step(
                    Messages.UTILISATION_STEP.text(),
                    Messages.UNDAMAGED_FORMULA.text(),
                    Numbers.fill("u = 1 / %s = %s", 1 / ratio, ratio),
                    ""));
        } else if (utilisation.isPresent()) {
            result.step(new Step(
                    Messages.UTILISATION_STEP.text(),
                    Messages.UTILISATION_FORMULA.text(),
                    Numbers.fill("u = (%s / %s)^(1/%s) = %s", damage, sum.allowed(), sum.slope(), ratio),
                    Messages.UTILISATION_SOURCE.text()));
        }
        if (sum.spectrum().maxRange() > 0) {
            byRange(sum, line, result);
            result.chart(againstCurve(sum, line));
        }
    }

    /** Each level of a short spectrum; bins for a long or continuous one, whose damage is still summed unbinned. */
    private static void byRange(DamageSum sum, SnLine line, Result.Builder result) {
        Spectrum spectrum = sum.spectrum();
        double[] tops = spectrum.levels();
        boolean binned = tops.length == 0 || tops.length > MAX_ROWS;
        double width = Numbers.roundStep(spectrum.maxRange() / MAX_ROWS);
        if (binned) {
            tops = IntStream.rangeClosed(1, (int) Math.ceil(spectrum.maxRange() / width))
                    .mapToDouble(i -> Double.parseDouble(Numbers.exact(i * width)))
                    .toArray();
        }
        DoubleUnaryOperator share = spectrum.moment(0);
        DoubleUnaryOperator damage = line.damageAbove(spectrum);
        List<List<Cell>> rows = new ArrayList<>();
        List<Series.Point> bars = new ArrayList<>();
        for (int i = 0; i < tops.length; i++) {
            double floor = i == 0 ? -1 : tops[i - 1];
            double ceiling = i == tops.length - 1 ? Double.MAX_VALUE : tops[i];
            double cycles = sum.cycles() * (share.applyAsDouble(floor) - share.applyAsDouble(ceiling));
            double own = sum.cycles() * (damage.applyAsDouble(floor) - damage.applyAsDouble(ceiling));
            if (cycles > 0) {
                rows.add(0, Cell.row(tops[i], cycles, own > 0 ? cycles / own : Double.POSITIVE_INFINITY, own));
            }
            double left = binned ? tops[i] - width : tops[i];
            bars.addAll(List.of(
                    new Series.Point(left, 0),
                    new Series.Point(left, own),
                    new Series.Point(tops[i], own),
                    new Series.Point(tops[i], 0)));
        }
        // Keeps the highest level off the frame.
        bars.add(new Series.Point(1.01 * tops[tops.length - 1], 0));
        result.table(new Table(
                "ranges",
                Messages.DAMAGE_BY_STRESS_RANGE.text(),
                List.of(
                        new Output("range", binned ? Messages.RANGES_UP.text() : Messages.RANGE.text(), "MPa"),
                        new Output("cycles", Messages.CYCLES_N.text(), ""),
                        new Output("endurance", Messages.ENDURANCE_N.text(), "cycles"),
                        new Output("damage", Messages.DAMAGE_N_N.text(), "")),
                rows));
        result.chart(new Chart(
                "damage",
                Messages.DAMAGE_BY_RANGE.text(),
                Chart.Axis.of(new Output("range", Messages.STRESS_RANGE.text(), "MPa"), false),
                Chart.Axis.of(new Output("damage", Messages.DAMAGE_STEP.text(), ""), false),
                List.of(new Series(
                        binned ? Messages.IN_BINS.text(Dimension.STRESS.text(width)) : Messages.OF_EACH_LEVEL.text(),
                        Series.Style.LINE,
                        0,
                        bars)),
                ""));
    }

    private static Chart againstCurve(DamageSum sum, SnLine line) {
        Spectrum spectrum = sum.spectrum();
        DesignCurve curve = sum.curve();
        double lowest = Math.min(curve.line().rangeAt(1e9), spectrum.maxRange()) / 2;
        DoubleUnaryOperator share = spectrum.moment(0);
        double[] levels = spectrum.levels();
        List<Series.Point> exceeding = new ArrayList<>();
        double below = lowest;
        for (double range : levels.length > 0 && levels.length <= POINTS
                ? levels
                : Numbers.logGrid(lowest, spectrum.maxRange(), POINTS)) {
            double cycles = sum.cycles() * share.applyAsDouble(Math.nextDown(range));
            if (range >= lowest && (levels.length > 0 || cycles >= Math.min(1, sum.cycles() * 1e-6))) {
                exceeding.add(new Series.Point(cycles, levels.length > 0 ? below : range));
                exceeding.add(new Series.Point(cycles, range));
                below = range;
            }
        }
        List<Series> series = new ArrayList<>(
                List.of(new Series(Messages.DESIGN_CURVE.text(), Series.Style.LINE, 3, points(curve.line()))));
        if (!line.equals(curve.line()) && !line.pieces().isEmpty()) {
            series.add(new Series(Messages.UNDER_CHOSEN_RULE.text(), Series.Style.DASHED, 1, points(line)));
        }
        series.add(new Series(Messages.CYCLES_OF_THIS_RANGE_OR_MORE.text(), Series.Style.LINE, 0, exceeding));
        return new Chart(
                "sn",
                Messages.DESIGN_CURVE.text(),
                Chart.Axis.of(new Output("cycles", Messages.CYCLES.text(), ""), true),
                Chart.Axis.of(new Output("range", Messages.STRESS_RANGE.text(), "MPa"), true),
                series,
                Messages.CURVE.text(curve.name()));
    }

    private static List<Series.Point> points(SnLine line) {
        DoubleStream knees = line.pieces().stream()
                .mapToDouble(piece -> piece.cyclesAt(piece.end()))
                .filter(cycles -> cycles > 1e4 && cycles < 1e9);
        return DoubleStream.concat(DoubleStream.of(1e4, 1e9), knees)
                .sorted()
                .mapToObj(cycles -> new Series.Point(cycles, line.rangeAt(cycles)))
                .toList();
    }
}
