package org.beachmark.ui.charts.nebula.internal;

import java.util.Set;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Figure;
import org.beachmark.core.results.Series;
import org.beachmark.ui.charts.ChartView;
import org.beachmark.ui.charts.ChartViewFactory;
import org.eclipse.swt.widgets.Composite;

/** Offers XYGraph for charts of lines and markers. It has no form for sketches, cells, named bars or run-outs. */
public final class NebulaFactory implements ChartViewFactory {
    private static final Set<Series.Style> DRAWN = Set.of(
            Series.Style.LINE,
            Series.Style.DASHED,
            Series.Style.DOTTED,
            Series.Style.MARKERS,
            Series.Style.LINE_AND_MARKERS);

    @Override
    public boolean supports(Figure figure) {
        return figure instanceof Chart chart
                && chart.series().stream().allMatch(series -> DRAWN.contains(series.style()));
    }

    @Override
    public ChartView create(Composite parent, Figure figure) {
        return new NebulaView(parent, (Chart) figure);
    }
}
