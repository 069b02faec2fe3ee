package org.beachmark.charts.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.beachmark.core.results.Series;

/**
 * Where a line leaves the axes. A library that cuts a segment off by linear interpolation bends it on a logarithmic
 * axis, unless the segment already ends there.
 */
public final class Crossings {
    /** Just outside, as a share of the axis, so that no marker is drawn at a crossing. */
    private static final double OUTSIDE = 1e-8;

    private Crossings() {}

    /** The points of a line, with one more wherever it passes the level of an end of either axis. */
    public static List<Series.Point> inserted(List<Series.Point> line, Frame frame) {
        Frame.Scale x = unit(frame.x());
        Frame.Scale y = unit(frame.y());
        List<Series.Point> all = new ArrayList<>(line.subList(0, Math.min(1, line.size())));
        for (int i = 1; i < line.size(); i++) {
            double x0 = x.point(line.get(i - 1).x());
            double y0 = y.point(line.get(i - 1).y());
            double across = x.point(line.get(i).x()) - x0;
            double up = y.point(line.get(i).y()) - y0;
            DoubleStream.concat(shares(x0, across), shares(y0, up))
                    .sorted()
                    .forEach(
                            share -> all.add(new Series.Point(x.value(x0 + share * across), y.value(y0 + share * up))));
            all.add(line.get(i));
        }
        return all;
    }

    private static Frame.Scale unit(Frame.Scale scale) {
        return new Frame.Scale(scale.low(), scale.high(), scale.logarithmic(), 0, 1);
    }

    /** How far along a segment it passes the ends of one axis. */
    private static DoubleStream shares(double start, double change) {
        return DoubleStream.of(-OUTSIDE, 1 + OUTSIDE)
                .map(end -> (end - start) / change)
                .filter(share -> share > 0 && share < 1);
    }
}
