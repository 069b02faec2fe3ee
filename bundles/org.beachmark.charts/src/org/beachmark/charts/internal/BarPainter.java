package org.beachmark.charts.internal;

import java.awt.BasicStroke;
import java.awt.Paint;
import java.util.DoubleSummaryStatistics;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.DefaultCategoryDataset;

/** A chart whose series are bars: one under the other, each named on the axis. */
final class BarPainter {
    private BarPainter() {}

    static Plot plot(Chart chart, Palette palette, int width, int height) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
        lengths.accept(0);
        for (Series bar : chart.series()) {
            data.addValue(bar.points().get(0).x(), "", bar.label());
            lengths.accept(bar.points().get(0).x());
        }
        BarRenderer renderer = new BarRenderer() {
            private static final long serialVersionUID = 1L;

            @Override
            public Paint getItemPaint(int row, int column) {
                return palette.of(chart.series().get(column));
            }
        };
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setMaximumBarWidth(0.12);
        renderer.setDefaultSeriesVisibleInLegend(false);
        CategoryAxis names = new CategoryAxis();
        float row = 0.85f * (height - 60) / chart.series().size();
        names.setTickLabelFont(JFreeChartPainter.FONT.deriveFont(Math.max(8, Math.min(12, row))));
        names.setMaximumCategoryLabelWidthRatio(0.45f);
        names.setTickLabelPaint(palette.ink());
        names.setAxisLinePaint(palette.outline());
        CategoryPlot plot = new CategoryPlot(
                data,
                names,
                JFreeChartPainter.styled(Axes.of(chart.x(), lengths, 0.6 * width, true), palette),
                renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlinePaint(palette.grid());
        return plot;
    }
}
