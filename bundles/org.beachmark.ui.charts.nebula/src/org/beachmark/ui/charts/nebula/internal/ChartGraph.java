package org.beachmark.ui.charts.nebula.internal;

import java.util.List;
import org.beachmark.charts.internal.Palette;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.beachmark.ui.charts.internal.Themes;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.figures.IAxesFactory;
import org.eclipse.nebula.visualization.xygraph.figures.Legend;
import org.eclipse.nebula.visualization.xygraph.figures.Trace;
import org.eclipse.nebula.visualization.xygraph.figures.XYGraph;

/**
 * A chart as figures of XYGraph.
 *
 * @param traces one for each series, in their order
 */
record ChartGraph(Chart chart, XYGraph graph, RoundAxis x, RoundAxis y, List<Trace> traces) {
    private static final int DENSE = 1500;
    private static final int MARKER = 8;
    private static final int LEGEND_FONT_SIZE = 9;
    /** A longer legend would crowd out the plot, so it waits for its button. */
    private static final int LONGEST_LEGEND = 8;

    static ChartGraph of(Chart chart, Palette palette) {
        RoundAxis x = new RoundAxis(chart.x(), false, palette);
        RoundAxis y = new RoundAxis(chart.y(), true, palette);
        XYGraph graph = new XYGraph(new IAxesFactory() {
            @Override
            public Axis createXAxis() {
                return x;
            }

            @Override
            public Axis createYAxis() {
                return y;
            }
        });
        graph.getPlotArea().setBackgroundColor(Themes.colour(palette.paper()));
        graph.getPlotArea().setForegroundColor(Themes.colour(palette.ink()));
        List<Trace> traces = chart.series().stream()
                .map(series ->
                        styled(new Trace(series.label(), x, y, new SeriesData(chart, series, x, y)), series, palette))
                .toList();
        traces.forEach(graph::addTrace);
        graph.getLegendMap().values().forEach(legend -> graph.setShowLegend(tidy(legend, traces)));
        return new ChartGraph(chart, graph, x, y, traces);
    }

    private static Trace styled(Trace trace, Series series, Palette palette) {
        int points = trace.getDataProvider().getSize();
        boolean marked = series.style() == Series.Style.MARKERS || series.style() == Series.Style.LINE_AND_MARKERS;
        trace.setTraceColor(Themes.colour(palette.of(series)));
        trace.setTraceType(
                switch (series.style()) {
                    case DASHED -> Trace.TraceType.DASH_LINE;
                    case DOTTED -> Trace.TraceType.DOT_LINE;
                    case MARKERS -> Trace.TraceType.POINT;
                    default -> Trace.TraceType.SOLID_LINE;
                });
        trace.setPointStyle(marked || points == 1 ? Trace.PointStyle.FILLED_CIRCLE : Trace.PointStyle.NONE);
        trace.setPointSize(points > DENSE ? MARKER / 2 : MARKER);
        trace.setLineWidth(points > DENSE ? 1 : 2);
        return trace;
    }

    /** Leaves only the series that have a label and a point, and tells whether it is then worth its room. */
    private static boolean tidy(Legend legend, List<Trace> traces) {
        legend.setDrawBorder(false);
        legend.setTextFont(RoundAxis.font(LEGEND_FONT_SIZE));
        traces.stream()
                .filter(trace ->
                        trace.getName().isEmpty() || trace.getDataProvider().getSize() == 0)
                .forEach(legend::removeTrace);
        return !legend.getTraceList().isEmpty() && legend.getTraceList().size() <= LONGEST_LEGEND;
    }
}
