package org.beachmark.fracture.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Numbers;
import org.beachmark.core.Progress;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;
import org.beachmark.fracture.internal.lefm.CrackGrowth;

/** The S-N lines that crack growth gives: constant amplitude, and the loading scaled up and down. */
final class SnChart {
    private static final int POINTS = 30;
    /** Above this many levels, thirty more lives would keep the user waiting. */
    private static final int MAX_LEVELS = 100_000;
    /** The lines span at least these lives. */
    private static final double SHORTEST = 1e5;

    private static final double LONGEST = 1e10;

    private SnChart() {}

    static Chart of(IntegratedLife solved, Progress progress) {
        double equivalent = solved.equivalentRange();
        double longest = Math.max(
                LONGEST, Double.isFinite(solved.life()) ? Math.pow(10, Math.ceil(Math.log10(3 * solved.life()))) : 0);
        // The range below which a constant amplitude never reaches af; the fatigue limit, unless F falls.
        double limit = solved.law().threshold() / solved.path().leastK();
        // The span of ranges is estimated from a slope of 3; the lines themselves are computed.
        double top = Math.max(1.5 * Math.max(limit, equivalent), equivalent * Math.cbrt(solved.minerLife() / SHORTEST));
        double bottom = Math.min(equivalent / 1.5, equivalent * Math.cbrt(solved.minerLife() / longest));

        List<Series> series = new ArrayList<>();
        CrackGrowth unit = CrackGrowth.constant(solved.path(), solved.law(), 1, progress);
        List<Series.Point> constant = line(unit, 1, limit > 0 ? limit * (1 + 1e-6) : bottom, top);
        if (limit > 0) {
            constant.add(new Series.Point(
                    Math.max(longest, constant.get(constant.size() - 1).x()), limit));
        }
        series.add(new Series(Messages.CONSTANT_AMPLITUDE.text(), Series.Style.LINE, 2, constant));
        String caption = "";
        if (limit > 0 && !solved.isConstantAmplitude()) {
            if (solved.spectrum().levels().length <= MAX_LEVELS) {
                double lowest = 1.01 * limit * equivalent / solved.spectrum().maxRange();
                List<Series.Point> scaled = line(solved.growth(), equivalent, Math.max(bottom, lowest), top);
                scaled.removeIf(point -> point.x() > longest);
                series.add(new Series(Messages.THIS_SPECTRUM_SCALED.text(), Series.Style.LINE, 0, scaled));
            } else {
                caption = Messages.LINE_OF_SCALED_SPECTRUM_IS_LEFT.text(MAX_LEVELS);
            }
        }
        series.add(new Series(
                Messages.NO_THRESHOLD_MINER.text(),
                Series.Style.DASHED,
                1,
                line(solved.minerGrowth(), equivalent, bottom, top)));
        if (Double.isFinite(solved.life())) {
            series.add(new Series(
                    Messages.THIS_LOADING.text(),
                    Series.Style.MARKERS,
                    0,
                    List.of(new Series.Point(solved.life(), equivalent))));
        }
        Output axis = solved.isConstantAmplitude()
                ? new Output("range", Messages.STRESS_RANGE.text(), "MPa")
                : new Output("comparedRange", Messages.RANGE_CONSTANT_OR_EQUIVALENT.text(), "MPa");
        return new Chart(
                "sn",
                Messages.S_N_LINES.text(),
                Chart.Axis.of(new Output("life", Messages.LIFE_STEP.text(), "cycles"), true),
                Chart.Axis.of(axis, true),
                series,
                caption);
    }

    /** Lives of a growth whose range is {@code own}, scaled from the top range down to the bottom one. */
    private static List<Series.Point> line(CrackGrowth growth, double own, double bottom, double top) {
        List<Series.Point> points = new ArrayList<>();
        // Steps shrink towards the bottom, where the line bends into its limit.
        for (double t : Numbers.linearGrid(1, 0, POINTS)) {
            double range = bottom * Math.pow(top / bottom, t * t);
            try {
                points.add(new Series.Point(growth.scaled(range / own).life(), range));
            } catch (ConvergenceException e) {
                // So close to the limit the life is off the chart; the line ends here.
                break;
            }
        }
        return points;
    }
}
