package org.beachmark.charts.internal;

import java.util.List;
import java.util.Set;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.dates.DateScale;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;

/** Words for the values under the pointer. */
public final class Readout {
    private static final double NEAR = 12;
    private static final int DIGITS = 4;
    private static final int MORE_DIGITS = 12;

    private Readout() {}

    /** The nearest point of a series, if one is near; otherwise the place itself. Empty outside the axes. */
    public static String at(Chart chart, Set<Integer> hidden, Frame frame, int x, int y) {
        if (!frame.x().covers(x) || !frame.y().covers(y)) {
            return "";
        }
        Series.Point nearest = new Series.Point(frame.x().value(x), frame.y().value(y));
        String name = Messages.AT_POINTER.text();
        double least = NEAR;
        for (int i = 0; i < chart.series().size(); i++) {
            Series series = chart.series().get(i);
            for (Series.Point point : hidden.contains(i) ? List.<Series.Point>of() : series.points()) {
                double across = Math.abs(frame.x().point(point.x()) - x);
                double distance = across < least ? Math.hypot(across, frame.y().point(point.y()) - y) : least;
                if (distance < least) {
                    least = distance;
                    nearest = point;
                    name = series.label();
                }
            }
        }
        String across = DateScale.isOne(chart.x())
                ? DateTicks.text(nearest.x(), frame.x().high() - frame.x().low())
                : text(nearest.x(), frame.x());
        return (name.isEmpty() ? "" : name + ": ") + across + ", " + text(nearest.y(), frame.y());
    }

    private static String text(double value, Frame.Scale scale) {
        return text(value, scale.high() - scale.low());
    }

    /** With one more digit for each factor of ten by which the value exceeds the span in sight. */
    public static String text(double value, double span) {
        double more = Math.floor(Math.log10(Math.abs(value) / span));
        return Numbers.text(value, DIGITS + (int) Math.max(0, Math.min(MORE_DIGITS, more)));
    }
}
