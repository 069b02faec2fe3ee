package org.beachmark.ui.editors.internal.records;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.beachmark.core.internal.FileReading.Stretch;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.beachmark.ui.charts.Zoom;

/** The places between which a record is seen. */
record Sight(double from, double to) {
    /** A thinned stretch still has a bucket for each pixel when it is magnified so much. */
    private static final double MAGNIFIED = 8;

    private static final int MOST_MARKERS = 120;
    private static final double HEADROOM = 0.06;

    /** All of a record. One sample, which has no length, is given some. */
    static Sight of(Stretch whole) {
        return whole.to() > whole.from()
                ? new Sight(whole.from(), whole.to())
                : new Sight(whole.from() - 1, whole.from() + 1);
    }

    private double span() {
        return to - from;
    }

    /** Moved, and if need be shortened, so as to lie within another. */
    Sight within(Sight bounds) {
        if (span() >= bounds.span()) {
            return bounds;
        }
        double start = Math.max(bounds.from, Math.min(from, bounds.to - span()));
        return new Sight(start, Math.min(bounds.to, start + span()));
    }

    /** With its own length again on either side, so that a pan needs no reading. */
    Sight widened() {
        return new Sight(from - span(), to + span());
    }

    boolean liesIn(Stretch stretch) {
        return stretch.from() <= from && to <= stretch.to();
    }

    /** Whether reading again would show nothing more. */
    boolean isSharpIn(Stretch stretch) {
        return stretch.bucket() == 1 || MAGNIFIED * span() >= stretch.to() - stretch.from();
    }

    /** The points in sight and their two neighbours. A few single samples are marked. */
    Chart chartOf(Stretch stretch) {
        List<Series.Point> all = stretch.points();
        int before = (int) all.stream().takeWhile(point -> point.x() < from).count();
        int end = (int) all.stream().takeWhile(point -> point.x() <= to).count();
        List<Series.Point> seen = all.subList(Math.max(0, before - 1), Math.min(all.size(), end + 1));
        boolean marked = stretch.bucket() == 1 && seen.size() <= MOST_MARKERS;
        Series line = new Series("", marked ? Series.Style.LINE_AND_MARKERS : Series.Style.LINE, 0, seen);
        Chart chart = stretch.chart();
        return new Chart(chart.name(), chart.title(), chart.x(), chart.y(), List.of(line), chart.caption());
    }

    /** As high as the values of such a chart. */
    Zoom zoomOn(Chart chart) {
        DoubleSummaryStatistics values = chart.series().get(0).points().stream()
                .mapToDouble(Series.Point::y)
                .summaryStatistics();
        if (values.getCount() == 0) {
            return new Zoom(from, to, -1, 1);
        }
        double height = values.getMax() - values.getMin();
        double size = Math.abs(values.getMax());
        double room = HEADROOM * (height > 1e-9 * size ? height : Math.max(1, size));
        return new Zoom(from, to, values.getMin() - room, values.getMax() + room);
    }
}
