package org.beachmark.charts.internal;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws with JFreeChart, in a plain style that survives print. */
final class JFreeChartPainter {
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final int DENSE = 1500;
    private static final int RIGHT_MARGIN = 16;
    /** About what the labels take of the width and of the height. */
    private static final int BESIDE_AXES = 90;

    private static final Shape MARKER = new Ellipse2D.Double(-4, -4, 8, 8);

    private final Palette palette;
    private final Legend legend;

    JFreeChartPainter(Palette palette, Legend legend) {
        this.palette = palette;
        this.legend = legend;
    }

    Optional<Frame> paint(Chart chart, View view, Graphics2D graphics, int width, int height) {
        boolean bars = chart.series().stream().anyMatch(series -> series.style() == Series.Style.BARS);
        Plot plot = bars ? BarPainter.plot(chart, palette, width, height) : plot(chart, view, width, height);
        Rectangle2D area = draw(plot, graphics, width, height);
        return plot instanceof XYPlot xy
                ? Optional.of(new Frame(
                        scale(chart.x(), xy.getDomainAxis(), area.getMinX(), area.getMaxX()),
                        scale(chart.y(), xy.getRangeAxis(), area.getMaxY(), area.getMinY())))
                : Optional.empty();
    }

    private static Frame.Scale scale(Chart.Axis axis, ValueAxis drawn, double from, double to) {
        return new Frame.Scale(drawn.getLowerBound(), drawn.getUpperBound(), axis.logarithmic(), from, to);
    }

    /** Markers so many that they merge into an area. */
    private static boolean isCloud(Series series) {
        return series.style() == Series.Style.MARKERS && series.points().size() > DENSE;
    }

    /** Markers lie over the lines, unless they would hide them. */
    private static XYLineAndShapeRenderer renderer(boolean linesOnTop) {
        return new XYLineAndShapeRenderer() {
            private static final long serialVersionUID = 1L;

            @Override
            protected boolean isLinePass(int pass) {
                return pass == (linesOnTop ? 1 : 0);
            }

            @Override
            protected boolean isItemPass(int pass) {
                return !isLinePass(pass);
            }
        };
    }

    private Plot plot(Chart chart, View view, int width, int height) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = renderer(chart.series().stream().anyMatch(JFreeChartPainter::isCloud));
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
        // Keys must differ, and labels need not.
        renderer.setLegendItemLabelGenerator(
                (dataset, index) -> chart.series().get(index).label());
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        Cells cells = Cells.of(chart);
        List<List<Series.Point>> drawn = Thinning.of(chart, view, width);
        for (Series series : chart.series()) {
            int index = data.getSeriesCount();
            XYSeries points = new XYSeries(index, false, true);
            for (Series.Point point : drawn.get(index)) {
                points.add(point.x(), point.y(), false);
                for (int side : new int[] {-1, 1}) {
                    xs.accept(point.x() + side * cells.width() / 2);
                    ys.accept(point.y() + side * cells.height() / 2);
                }
                xs.accept(room(series.style()) * point.x());
            }
            data.addSeries(points);
            style(renderer, index, series, points.getItemCount());
        }
        XYPlot plot = new XYPlot(
                data,
                styled(
                        view.zoom()
                                .map(frame -> Axes.exact(chart.x(), frame.x(), width - BESIDE_AXES, true))
                                .orElseGet(() -> Axes.of(chart.x(), xs, width - BESIDE_AXES, true)),
                        palette),
                styled(
                        view.zoom()
                                .map(frame -> Axes.exact(chart.y(), frame.y(), height - BESIDE_AXES, false))
                                .orElseGet(() -> Axes.of(chart.y(), ys, height - BESIDE_AXES, false)),
                        palette),
                renderer);
        cells.addTo(chart, drawn, renderer, palette);
        style(plot);
        return plot;
    }

    /** Returns the area within the axes. */
    private Rectangle2D draw(Plot plot, Graphics2D graphics, int width, int height) {
        plot.setBackgroundPaint(palette.paper());
        plot.setOutlinePaint(palette.outline());
        plot.setNoDataMessagePaint(palette.ink());
        JFreeChart picture = new JFreeChart(null, FONT, plot, false);
        picture.setBackgroundPaint(palette.paper());
        picture.setPadding(new RectangleInsets(6, 0, 2, RIGHT_MARGIN));
        picture.setTextAntiAlias(true);
        picture.getRenderingHints()
                .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        picture.addLegend(legend.of(plot, palette, graphics, width - RIGHT_MARGIN, height));
        if (plot instanceof XYPlot xy) {
            wrapLongLabel(xy.getRangeAxis(), picture, graphics, height - BESIDE_AXES);
        }
        org.jfree.chart.ChartRenderingInfo info = new org.jfree.chart.ChartRenderingInfo(null);
        picture.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
        return info.getPlotInfo().getDataArea();
    }

    /** An axis would cut off a label that is longer than itself, and with it the unit. A title wraps. */
    private void wrapLongLabel(ValueAxis upright, JFreeChart picture, Graphics2D graphics, int length) {
        if (graphics.getFontMetrics(upright.getLabelFont()).stringWidth(upright.getLabel()) > length) {
            TextTitle label = new TextTitle(upright.getLabel(), FONT);
            label.setPaint(palette.ink());
            label.setPosition(RectangleEdge.LEFT);
            label.setPadding(0, 4, 30, 0);
            picture.addSubtitle(label);
            upright.setLabel(null);
        }
    }

    private void style(XYLineAndShapeRenderer renderer, int index, Series series, int shown) {
        Series.Style style = series.style();
        renderer.setSeriesPaint(index, isCloud(series) ? palette.faded(palette.of(series), 0.5) : palette.of(series));
        renderer.setSeriesVisibleInLegend(index, !series.label().isEmpty() && shown > 0);
        renderer.setSeriesLinesVisible(
                index,
                !List.of(Series.Style.MARKERS, Series.Style.ARROWS, Series.Style.CELLS)
                        .contains(style));
        renderer.setSeriesShapesVisible(
                index,
                List.of(Series.Style.MARKERS, Series.Style.LINE_AND_MARKERS, Series.Style.ARROWS, Series.Style.CELLS)
                                .contains(style)
                        || shown == 1);
        renderer.setSeriesShape(index, style == Series.Style.ARROWS ? runOut() : MARKER);
        renderer.setSeriesShapesFilled(index, style != Series.Style.ARROWS);
        renderer.setSeriesOutlineStroke(index, new BasicStroke(1.3f));
        renderer.setSeriesStroke(
                index,
                switch (style) {
                    case DASHED -> dashes(7, 4);
                    case DOTTED -> dashes(2, 3);
                    default ->
                        new BasicStroke(
                                series.points().size() > DENSE ? 1 : 2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
                });
    }

    private static Shape runOut() {
        Path2D shape = new Path2D.Double(MARKER);
        shape.append(new Line2D.Double(4, 0, 16, 0), false);
        shape.append(new Line2D.Double(11, -3.5, 16, 0), false);
        shape.append(new Line2D.Double(11, 3.5, 16, 0), false);
        return shape;
    }

    private static Stroke dashes(float on, float off) {
        return new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {on, off}, 0);
    }

    private void style(XYPlot plot) {
        Stroke thin = new BasicStroke(1);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setNoDataMessage(Messages.NO_FINITE_VALUES_TO_DRAW.text());
        plot.setDomainGridlineStroke(thin);
        plot.setRangeGridlineStroke(thin);
        plot.setDomainGridlinePaint(palette.grid());
        plot.setRangeGridlinePaint(palette.grid());
        plot.setDomainMinorGridlinesVisible(true);
        plot.setRangeMinorGridlinesVisible(true);
        plot.setDomainMinorGridlineStroke(thin);
        plot.setRangeMinorGridlineStroke(thin);
        plot.setDomainMinorGridlinePaint(palette.fineGrid());
        plot.setRangeMinorGridlinePaint(palette.fineGrid());
    }

    static ValueAxis styled(ValueAxis axis, Palette palette) {
        axis.setAxisLinePaint(palette.outline());
        axis.setTickMarkPaint(palette.outline());
        axis.setLabelFont(FONT.deriveFont(13f));
        axis.setLabelPaint(palette.ink());
        axis.setTickLabelFont(FONT);
        axis.setTickLabelPaint(palette.ink());
        return axis;
    }

    /** The factor on x that keeps a marker or its arrow off the frame. */
    private static double room(Series.Style style) {
        return switch (style) {
            case ARROWS -> 1.6;
            case MARKERS, LINE_AND_MARKERS -> 1.01;
            default -> 1;
        };
    }
}
