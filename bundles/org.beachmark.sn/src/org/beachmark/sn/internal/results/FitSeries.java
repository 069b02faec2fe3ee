package org.beachmark.sn.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.FDistribution;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Series;
import org.beachmark.sn.fitting.FatigueTest;
import org.beachmark.sn.fitting.SnFit;

/** Tests and their lines as the series of a chart: life across, range up. */
public final class FitSeries {
    private static final int POINTS = 30;

    private FitSeries() {}

    /** Failures, run-outs, both lines, and for least squares the 95 % confidence band of the 50 % line (ASTM E739). */
    public static List<Series> full(List<FatigueTest> tests, SnFit fit) {
        List<Series> series = new ArrayList<>(List.of(
                line(Messages.FAILURE.text(), Series.Style.LINE, 0, tests, x -> logLife(fit, x)),
                line(Messages.MEAN_S.text(), Series.Style.DASHED, 1, tests, x -> logLife(fit, x) - 2 * fit.s()),
                points(Messages.FAILURES.text(), 3, tests, false)));
        if (fit.runOuts() > 0) {
            series.add(points(Messages.RUN_OUTS.text(), 3, tests, true));
        }
        SnFit.Design design = fit.design();
        if (fit.unbiased() && design.freedom() > 1) {
            int fitted = design.failures() - design.freedom();
            double width = fit.s()
                    * Math.sqrt(fitted
                            * new FDistribution(null, fitted, design.freedom()).inverseCumulativeProbability(0.95));
            for (int side : new int[] {-1, 1}) {
                series.add(line(
                        side < 0 ? Messages.BAND_OF_LINE.text() : "",
                        Series.Style.DOTTED,
                        0,
                        tests,
                        x -> logLife(fit, x) + side * width * Math.sqrt(design.leverageAtLog(x))));
            }
        }
        return series;
    }

    private static Series points(String label, int colour, List<FatigueTest> tests, boolean runOuts) {
        return new Series(
                label,
                runOuts ? Series.Style.ARROWS : Series.Style.MARKERS,
                colour,
                tests.stream()
                        .filter(test -> test.runOut() == runOuts)
                        .map(test -> new Series.Point(test.cycles(), test.range()))
                        .toList());
    }

    /** Over the failures' ranges, and a little beyond. */
    private static Series line(
            String label, Series.Style style, int colour, List<FatigueTest> tests, DoubleUnaryOperator logLife) {
        DoubleSummaryStatistics span = tests.stream()
                .filter(test -> !test.runOut())
                .mapToDouble(test -> Math.log10(test.range()))
                .summaryStatistics();
        return new Series(
                label,
                style,
                colour,
                Arrays.stream(Numbers.linearGrid(span.getMin() - 0.04, span.getMax() + 0.04, POINTS))
                        .mapToObj(x -> new Series.Point(Math.pow(10, logLife.applyAsDouble(x)), Math.pow(10, x)))
                        .toList());
    }

    private static double logLife(SnFit fit, double x) {
        return fit.logC() - fit.m() * x;
    }
}
