package org.beachmark.fracture.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.History;

/** A crack's size, stress intensity and shape as it grows. */
final class HistoryCharts {
    private static final int POINTS = 400;

    private HistoryCharts() {}

    static List<Chart> of(History history, History miner, Optional<History> unretarded, GrowthProblem problem) {
        boolean twoTips = problem.crack().geometry().front().isPresent();
        List<History.Point> all = history.points();

        List<Series> growth = new ArrayList<>(List.of(line(
                twoTips ? "Depth a" : "Crack growth",
                Series.Style.LINE,
                0,
                all,
                History.Point::cycles,
                History.Point::depth)));
        if (twoTips) {
            growth.add(line("Length c", Series.Style.LINE, 2, all, History.Point::cycles, History.Point::length));
        }
        if (unretarded.isPresent()) {
            growth.add(line(
                    "No retardation",
                    Series.Style.DASHED,
                    1,
                    unretarded.get().points(),
                    History.Point::cycles,
                    History.Point::depth));
        } else if (problem.law().threshold() > 0) {
            growth.add(line(
                    "No threshold (Miner)",
                    Series.Style.DASHED,
                    1,
                    miner.points(),
                    History.Point::cycles,
                    History.Point::depth));
        }
        List<Chart> charts = new ArrayList<>();
        charts.add(new Chart(
                "growth",
                "Crack growth",
                Chart.Axis.of(new Output("cycles", "Cycles", ""), false),
                Chart.Axis.of(new Output("size", twoTips ? "Crack size" : "Crack size a", "mm"), twoTips),
                growth,
                "Growth ends by " + history.ending().words() + "."));
        charts.addAll(againstDepth(
                all.stream().filter(point -> !point.through()).toList(),
                problem.stresses().maxRange(),
                twoTips));
        return charts;
    }

    private static List<Chart> againstDepth(List<History.Point> partThrough, double range, boolean twoTips) {
        List<Chart> charts = new ArrayList<>();
        List<Series> intensity = new ArrayList<>(List.of(line(
                twoTips ? "At the depth" : "At the tip",
                Series.Style.LINE,
                0,
                partThrough,
                History.Point::depth,
                point -> range * point.depthK())));
        if (twoTips) {
            intensity.add(line(
                    "At the length",
                    Series.Style.LINE,
                    2,
                    partThrough,
                    History.Point::depth,
                    point -> range * point.lengthK()));
        }
        Chart.Axis depth = Chart.Axis.of(
                twoTips ? new Output("depth", "Depth a", "mm") : new Output("size", "Crack size a", "mm"), false);
        charts.add(new Chart(
                "intensity",
                "Stress intensity",
                depth,
                Chart.Axis.of(new Output("largestDeltaK", "ΔK of the largest range", "MPa√m"), false),
                intensity,
                ""));
        if (twoTips) {
            charts.add(new Chart(
                    "shape",
                    "Crack shape",
                    depth,
                    Chart.Axis.of(new Output("aspect", "Aspect ratio a/c", ""), false),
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
