package org.beachmark.fracture.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;
import org.beachmark.numerics.internal.Gaussian;

/** The measured rates against the fitted law, and the predicted lives against the measured ones. */
final class CalibrationCharts {
    private static final int MARKERS = 1200;
    private static final int POINTS = 100;

    private CalibrationCharts() {}

    static Chart rates(Calibration fit) {
        List<Series.Point> all =
                fit.fits().stream().flatMap(one -> one.rates().stream()).toList();
        int stride = 1 + all.size() / MARKERS;
        DoubleSummaryStatistics span = all.stream().mapToDouble(Series.Point::x).summaryStatistics();
        DoubleFunction<List<Series.Point>> line = deviations -> DoubleStream.of(span.getMin(), span.getMax())
                .mapToObj(k -> new Series.Point(k, fit.pooled().rate(k) * Math.pow(10, deviations * fit.s())))
                .toList();
        return new Chart(
                "rates",
                Messages.GROWTH_RATES.text(),
                Chart.Axis.of(new Output("deltaK", "ΔK", "MPa√m"), true),
                Chart.Axis.of(new Output("rate", "da/dN", "m/cycle"), true),
                List.of(
                        new Series(Messages.POOLED_LAW.text(), Series.Style.LINE, 1, line.apply(0)),
                        new Series("± 2s", Series.Style.DASHED, 1, line.apply(2)),
                        new Series("", Series.Style.DASHED, 1, line.apply(-2)),
                        new Series(
                                Messages.MEASURED.text(),
                                Series.Style.MARKERS,
                                0,
                                IntStream.range(0, all.size())
                                        .filter(i -> i % stride == 0)
                                        .mapToObj(all::get)
                                        .toList())),
                stride > 1 ? Messages.ONE_RATE_IN_IS_DRAWN_ALL.text(stride, all.size()) : "");
    }

    static Chart lives(Calibration.Lognormal predicted, double pooledLife, double[] fitted, double[] held) {
        List<Series> series = new ArrayList<>(List.of(
                new Series(
                        Messages.PREDICTED_C_RANDOM.text(),
                        Series.Style.LINE,
                        0,
                        Arrays.stream(Numbers.linearGrid(-3, 3, POINTS))
                                .mapToObj(z -> new Series.Point(predicted.at(z), Gaussian.cdf(z)))
                                .toList()),
                new Series(
                        Messages.POOLED_LAW.text(),
                        Series.Style.DOTTED,
                        3,
                        List.of(new Series.Point(pooledLife, 0), new Series.Point(pooledLife, 1))),
                new Series(Messages.FITTED_SPECIMENS.text(), Series.Style.MARKERS, 2, ranked(fitted))));
        if (held.length > 0) {
            series.add(new Series(Messages.HELD_BACK.text(), Series.Style.MARKERS, 1, ranked(held)));
        }
        return new Chart(
                "lives",
                Messages.DISTRIBUTION_OF_LIFE.text(),
                Chart.Axis.of(new Output("life", Messages.LIFE.text(), "cycles"), false),
                Chart.Axis.of(new Output("shareFailed", Messages.SHARE_FAILED.text(), ""), false),
                series,
                Messages.I_TH_SHORTEST_OF_N_LIVES.text());
    }

    private static List<Series.Point> ranked(double[] lives) {
        double[] sorted = Arrays.stream(lives).sorted().toArray();
        return IntStream.range(0, sorted.length)
                .mapToObj(i -> new Series.Point(sorted[i], (i + 0.5) / sorted.length))
                .toList();
    }
}
