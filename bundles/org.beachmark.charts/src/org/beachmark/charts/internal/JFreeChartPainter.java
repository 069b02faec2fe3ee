package org.beachmark.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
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
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws with JFreeChart, in a plain style that survives print. */
final class JFreeChartPainter {
    /** From Okabe and Ito's palette, whose colours stay apart under colour blindness. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0x444444, 0xCC79A7, 0xE69F00, 0x56B4E9};

    private static final int[] SHADES = {0xC6DBEF, 0x9ECAE1, 0x6BAED6, 0x3182BD, 0x08519C, 0x08306B, 0x041836, 0x000000
    };

    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Color INK = new Color(0x222222);
    private static final int DENSE = 1500;
    private static final Shape MARKER = new Ellipse2D.Double(-4, -4, 8, 8);

    private JFreeChartPainter() {}

    static Optional<Frame> paint(Chart chart, View view, Graphics2D graphics, int width, int height) {
        boolean bars = chart.series().stream().anyMatch(series -> series.style() == Series.Style.BARS);
        Plot plot = bars ? BarPainter.plot(chart, width) : plot(chart, view, width, height);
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

    static Color colour(Series series) {
        return new Color(
                series.style() == Series.Style.CELLS
                        ? SHADES[Math.min(series.colour(), SHADES.length - 1)]
                        : COLOURS[Math.floorMod(series.colour(), COLOURS.length)]);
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

    private static Color paler(Color colour) {
        return new Color((colour.getRed() + 255) / 2, (colour.getGreen() + 255) / 2, (colour.getBlue() + 255) / 2);
    }

    private static Plot plot(Chart chart, View view, int width, int height) {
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
                styled(view.zoom()
                        .map(frame -> Axes.exact(chart.x(), frame.x(), width - 90, true))
                        .orElseGet(() -> Axes.of(chart.x(), xs, width - 90, true))),
                styled(view.zoom()
                        .map(frame -> Axes.exact(chart.y(), frame.y(), height - 90, false))
                        .orElseGet(() -> Axes.of(chart.y(), ys, height - 90, false))),
                renderer);
        cells.addTo(chart, drawn, renderer);
        style(plot);
        return plot;
    }

    /** Returns the area within the axes. */
    private static Rectangle2D draw(Plot plot, Graphics2D graphics, int width, int height) {
        JFreeChart picture = new JFreeChart(null, FONT, plot, true);
        picture.setBackgroundPaint(Color.WHITE);
        picture.setPadding(new RectangleInsets(6, 0, 2, 16));
        picture.setTextAntiAlias(true);
        picture.getRenderingHints()
                .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        picture.getLegend().setItemFont(FONT);
        picture.getLegend().setItemPaint(INK);
        picture.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
        org.jfree.chart.ChartRenderingInfo info = new org.jfree.chart.ChartRenderingInfo(null);
        picture.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
        return info.getPlotInfo().getDataArea();
    }

    private static void style(XYLineAndShapeRenderer renderer, int index, Series series, int shown) {
        Series.Style style = series.style();
        renderer.setSeriesPaint(index, isCloud(series) ? paler(colour(series)) : colour(series));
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

    private static void style(XYPlot plot) {
        Stroke thin = new BasicStroke(1);
        Color major = new Color(0xD9D9D9);
        Color minor = new Color(0xF0F0F0);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Color.GRAY);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setNoDataMessage(Messages.NO_FINITE_VALUES_TO_DRAW.text());
        plot.setDomainGridlineStroke(thin);
        plot.setRangeGridlineStroke(thin);
        plot.setDomainGridlinePaint(major);
        plot.setRangeGridlinePaint(major);
        plot.setDomainMinorGridlinesVisible(true);
        plot.setRangeMinorGridlinesVisible(true);
        plot.setDomainMinorGridlineStroke(thin);
        plot.setRangeMinorGridlineStroke(thin);
        plot.setDomainMinorGridlinePaint(minor);
        plot.setRangeMinorGridlinePaint(minor);
    }

    static ValueAxis styled(ValueAxis axis) {
        axis.setLabelFont(FONT.deriveFont(13f));
        axis.setLabelPaint(INK);
        axis.setTickLabelFont(FONT);
        axis.setTickLabelPaint(INK);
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
