package org.beachmark.charts.internal;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;

/**
 * The points of a chart that are worth drawing. A long line keeps the extremes of each short stretch, and a cloud keeps
 * one marker in each cell of a grid, so an outlier always stays.
 */
final class Thinning {
    private static final int PER_SERIES = 5000;
    private static final int PER_CHART = 20_000;
    private static final int LEAST = 16;

    private final List<Series.Point> points;
    /** Each point's place along an axis, from 0 to 1 within the view. */
    private final double[] xs;

    private final double[] ys;
    private final BitSet kept = new BitSet();

    private Thinning(Chart chart, List<Series.Point> points, View view) {
        this.points = points;
        xs = places(chart.x(), Series.Point::x, view.zoom().map(Frame::x));
        ys = places(chart.y(), Series.Point::y, view.zoom().map(Frame::y));
    }

    /** The points to draw of each series; none of a hidden one. */
    static List<List<Series.Point>> of(Chart chart, View view, int width) {
        List<List<Series.Point>> all = IntStream.range(0, chart.series().size())
                .mapToObj(i -> view.hidden().contains(i)
                        ? List.<Series.Point>of()
                        : showable(chart, chart.series().get(i)))
                .toList();
        int most = allowance(all);
        return IntStream.range(0, all.size())
                .mapToObj(i -> all.get(i).size() <= most
                        ? all.get(i)
                        : new Thinning(chart, all.get(i), view)
                                .thinned(chart.series().get(i).style(), most, width))
                .toList();
    }

    /** The points that have a place on the axes. */
    static List<Series.Point> showable(Chart chart, Series series) {
        return series.points().stream()
                .filter(point -> chart.x().shows(point.x()) && chart.y().shows(point.y()))
                .toList();
    }

    /** How many points one series may keep. */
    private static int allowance(List<List<Series.Point>> all) {
        return IntStream.iterate(PER_SERIES, most -> most > LEAST, most -> most * 3 / 4)
                .filter(most -> all.stream()
                                .mapToLong(points -> Math.min(most, points.size()))
                                .sum()
                        <= PER_CHART)
                .findFirst()
                .orElse(LEAST);
    }

    private double[] places(Chart.Axis axis, ToDoubleFunction<Series.Point> coordinate, Optional<Frame.Scale> zoom) {
        DoubleSummaryStatistics ends = points.stream().mapToDouble(coordinate).summaryStatistics();
        double low = along(axis, zoom.map(Frame.Scale::low).orElse(ends.getMin()));
        double span = along(axis, zoom.map(Frame.Scale::high).orElse(ends.getMax())) - low;
        return points.stream()
                .mapToDouble(point -> span > 0 ? (along(axis, coordinate.applyAsDouble(point)) - low) / span : 0)
                .toArray();
    }

    /** Halved, so that no difference overflows. */
    private static double along(Chart.Axis axis, double value) {
        return axis.logarithmic() ? Math.log(value) : value / 2;
    }

    private List<Series.Point> thinned(Series.Style style, int most, int width) {
        if (List.of(Series.Style.MARKERS, Series.Style.ARROWS, Series.Style.CELLS)
                .contains(style)) {
            int cells = width;
            do {
                cloud(cells);
                cells = cells * 3 / 4;
            } while (kept.cardinality() > most && cells > 0);
        } else if (IntStream.range(1, xs.length).allMatch(i -> xs[i] >= xs[i - 1])) {
            int columns = Math.min(2 * width, most / 2 - 3);
            stretches(i -> cell(xs[i], columns), false);
        } else {
            int runs = (most - 2) / 4;
            stretches(i -> (int) ((long) i * runs / xs.length), true);
        }
        return kept.stream().mapToObj(points::get).toList();
    }

    /** All that lies beyond an end is one cell. */
    private static int cell(double place, int cells) {
        return (int) Math.max(-1, Math.min(cells + 1, Math.floor(cells * place)));
    }

    private void cloud(int cells) {
        kept.clear();
        BitSet taken = new BitSet();
        for (int i = 0; i < xs.length; i++) {
            int own = (cell(xs[i], cells) + 1) * (cells + 3) + cell(ys[i], cells) + 1;
            if (!taken.get(own)) {
                taken.set(own);
                kept.set(i);
            }
        }
        extremes(xs, 0, xs.length);
        extremes(ys, 0, ys.length);
    }

    private void stretches(IntUnaryOperator stretch, boolean turnsBack) {
        kept.set(0);
        kept.set(xs.length - 1);
        int start = 0;
        while (start < xs.length) {
            int own = stretch.applyAsInt(start);
            int end = start + 1;
            while (end < xs.length && stretch.applyAsInt(end) == own) {
                end++;
            }
            if (turnsBack) {
                extremes(xs, start, end);
                extremes(ys, start, end);
            } else if (xs[end - 1] < 0 || xs[start] > 1) {
                // Beyond the view, only the point nearest to it matters.
                kept.set(xs[start] > 1 ? start : end - 1);
            } else {
                extremes(ys, start, end);
            }
            start = end;
        }
    }

    private void extremes(double[] places, int start, int end) {
        int lowest = start;
        int highest = start;
        for (int i = start; i < end; i++) {
            lowest = places[i] < places[lowest] ? i : lowest;
            highest = places[i] > places[highest] ? i : highest;
        }
        kept.set(lowest);
        kept.set(highest);
    }
}
