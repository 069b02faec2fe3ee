package org.beachmark.fracture.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.History;

/** A crack's size, stress intensity and shape as it grows. */
final class HistoryCharts {
    private static final int POINTS = 400;

    private HistoryCharts() {}

    static List<Chart> of(
            History history,
            History miner,
            Optional<History> unretarded,
            GrowthProblem problem,
            Optional<Double> measured) {
        boolean twoTips = problem.crack().geometry().front().isPresent();
        List<History.Point> all = history.points();

        List<Series> growth = new ArrayList<>(List.of(line(
                twoTips ? Messages.DEPTH.text() : Messages.CRACK_GROWTH.text(),
                Series.Style.LINE,
                0,
                all,
                History.Point::cycles,
                History.Point::depth)));
        if (twoTips) {
            growth.add(line(
                    Messages.LENGTH_C.text(), Series.Style.LINE, 2, all, History.Point::cycles, History.Point::length));
        }
        if (unretarded.isPresent()) {
            growth.add(line(
                    Messages.NO_RETARDATION.text(),
                    Series.Style.DASHED,
                    1,
                    unretarded.get().points(),
                    History.Point::cycles,
                    History.Point::depth));
        } else if (problem.law().threshold() > 0) {
            growth.add(line(
                    Messages.NO_THRESHOLD_MINER.text(),
                    Series.Style.DASHED,
                    1,
                    miner.points(),
                    History.Point::cycles,
                    History.Point::depth));
        }
        List<Chart> charts = new ArrayList<>();
        charts.add(new Chart(
                "growth",
                Messages.CRACK_GROWTH.text(),
                Chart.Axis.of(new Output("cycles", Messages.CYCLES.text(), ""), false),
                Chart.Axis.of(
                        new Output(
                                "size", twoTips ? Messages.CRACK_SIZE_TITLE.text() : Messages.CRACK_SIZE.text(), "mm"),
                        twoTips),
                growth,
                Messages.GROWTH_ENDS.text(history.ending().words())));
        YearsChart.of(charts.get(0), problem.stresses().loading(), measured).ifPresent(charts::add);
        // A crack that spans the width has no second tip, and its ΔK has no bound at the far face.
        double widest = problem.crack()
                .geometry()
                .front()
                .map(CrackFront::largestLength)
                .orElse(Double.POSITIVE_INFINITY);
        charts.addAll(againstDepth(
                all.stream()
                        .filter(point -> !point.through() && (point.length() < widest || point.lengthK() > 0))
                        .toList(),
                problem.stresses().maxRange(),
                twoTips));
        return charts;
    }

    private static List<Chart> againstDepth(List<History.Point> partThrough, double range, boolean twoTips) {
        List<Chart> charts = new ArrayList<>();
        List<Series> intensity = new ArrayList<>(List.of(line(
                twoTips ? Messages.AT_DEPTH.text() : Messages.AT_TIP.text(),
                Series.Style.LINE,
                0,
                partThrough,
                History.Point::depth,
                point -> range * point.depthK())));
        if (twoTips) {
            intensity.add(line(
                    Messages.AT_LENGTH.text(),
                    Series.Style.LINE,
                    2,
                    partThrough,
                    History.Point::depth,
                    point -> range * point.lengthK()));
        }
        Chart.Axis depth = Chart.Axis.of(
                twoTips
                        ? new Output("depth", Messages.DEPTH.text(), "mm")
                        : new Output("size", Messages.CRACK_SIZE.text(), "mm"),
                false);
        charts.add(new Chart(
                "intensity",
                Messages.STRESS_INTENSITY.text(),
                depth,
                Chart.Axis.of(new Output("largestDeltaK", Messages.OF_LARGEST_RANGE.text(), "MPa√m"), false),
                intensity,
                ""));
        if (twoTips) {
            charts.add(new Chart(
                    "shape",
                    Messages.CRACK_SHAPE.text(),
                    depth,
                    Chart.Axis.of(new Output("aspect", Messages.ASPECT_RATIO_C.text(), ""), false),
                    List.of(line(
                            "a/c",
                            Series.Style.LINE,
                            0,
                            partThrough,
                            History.Point::depth,
                            point -> point.depth() / point.length())),
                    ""));
        }
        return charts;
    }

    private static Series line(
            String label,
            Series.Style style,
            int colour,
            List<History.Point> points,
            ToDoubleFunction<History.Point> x,
            ToDoubleFunction<History.Point> y) {
        int stride = 1 + points.size() / POINTS;
        return new Series(
                label,
                style,
                colour,
                IntStream.range(0, points.size())
                        .filter(i -> i % stride == 0 || i == points.size() - 1)
                        .mapToObj(points::get)
                        .map(point -> new Series.Point(x.applyAsDouble(point), y.applyAsDouble(point)))
                        .toList());
    }
}
