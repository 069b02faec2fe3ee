package org.beachmark.charts.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;

/**
 * The points of a series that are worth drawing. A long record keeps the lowest and highest of each column of pixels.
 */
final class Thinning {
    private static final int FEW = 5000;

    private Thinning() {}

    static List<Series.Point> of(Chart chart, Series series, View view, int width) {
        List<Series.Point> points = series.points().stream()
                .filter(point -> chart.x().shows(point.x()) && chart.y().shows(point.y()))
                .toList();
        if (points.size() <= FEW
                || chart.x().logarithmic()
                || series.style() == Series.Style.MARKERS
                || IntStream.range(1, points.size())
                        .anyMatch(i -> points.get(i).x() < points.get(i - 1).x())) {
            return points;
        }
        double low =
                view.zoom().map(frame -> frame.x().low()).orElse(points.get(0).x());
        double high = view.zoom()
                .map(frame -> frame.x().high())
                .orElse(points.get(points.size() - 1).x());
        int columns = 2 * width;
        // All that lies beyond an end is one column, of which the point nearest the view is kept.
        IntUnaryOperator column = i -> (int) Math.max(
                -1, Math.min(columns + 1, Math.floor(columns * (points.get(i).x() - low) / (high - low))));
        List<Series.Point> kept = new ArrayList<>();
        int start = 0;
        while (start < points.size()) {
            int own = column.applyAsInt(start);
            int lowest = start;
            int highest = start;
            int end = start;
            for (; end < points.size() && column.applyAsInt(end) == own; end++) {
                lowest = points.get(end).y() < points.get(lowest).y() ? end : lowest;
                highest = points.get(end).y() > points.get(highest).y() ? end : highest;
            }
            IntStream picked = IntStream.of(lowest, highest);
            if (own < 0) {
                picked = IntStream.of(end - 1);
            } else if (own > columns) {
                picked = IntStream.of(start);
            }
            picked.sorted().distinct().forEach(i -> kept.add(points.get(i)));
            start = end;
        }
        return kept;
    }
}
