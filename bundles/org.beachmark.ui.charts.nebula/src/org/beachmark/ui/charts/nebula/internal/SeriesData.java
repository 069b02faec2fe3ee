package org.beachmark.ui.charts.nebula.internal;

import java.util.List;
import org.beachmark.charts.internal.Crossings;
import org.beachmark.charts.internal.Frame;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.nebula.visualization.xygraph.dataprovider.AbstractDataProvider;
import org.eclipse.nebula.visualization.xygraph.dataprovider.ISample;
import org.eclipse.nebula.visualization.xygraph.dataprovider.Sample;

/** The points of a series that have a place on the axes of its chart, and where its line leaves them. */
@NonNullByDefault({})
final class SeriesData extends AbstractDataProvider {
    private final List<Series.Point> own;
    private final boolean line;
    private final RoundAxis x;
    private final RoundAxis y;
    private List<Series.Point> points;
    /** The ranges and scales for which the points were made. */
    private List<Object> seen = List.of();

    SeriesData(Chart chart, Series series, RoundAxis x, RoundAxis y) {
        super(false);
        this.x = x;
        this.y = y;
        line = series.style() != Series.Style.MARKERS;
        own = series.points().stream()
                .filter(point -> chart.x().shows(point.x()) && chart.y().shows(point.y()))
                .toList();
        points = own;
    }

    /** XYGraph asks this before each pass over the samples. */
    @Override
    public int getSize() {
        List<Object> now = List.of(x.getRange(), y.getRange(), x.isLogScaleEnabled(), y.isLogScaleEnabled());
        if (!now.equals(seen)) {
            seen = now;
            boolean bent = line && (x.isLogScaleEnabled() || y.isLogScaleEnabled());
            points = bent ? Crossings.inserted(own, new Frame(x.scale(), y.scale())) : own;
        }
        return points.size();
    }

    @Override
    public ISample getSample(int index) {
        return new Sample(points.get(index).x(), points.get(index).y());
    }

    @Override
    public boolean hasErrors() {
        return false;
    }
}
