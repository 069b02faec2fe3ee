package org.beachmark.charts.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;

/** The size of a chart's grid cells; 0 by 0 if it has none. */
record Cells(double width, double height) {
    static Cells of(Chart chart) {
        return new Cells(pitch(chart, Series.Point::x), pitch(chart, Series.Point::y));
    }

    private static double pitch(Chart chart, ToDoubleFunction<Series.Point> coordinate) {
        double[] centres = chart.series().stream()
                .filter(series -> series.style() == Series.Style.CELLS)
                .flatMap(series -> series.points().stream())
                .mapToDouble(coordinate)
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(1, centres.length)
                .mapToDouble(i -> centres[i] - centres[i - 1])
                .min()
                .orElse(centres.length == 0 ? 0 : lone(centres[0]));
    }

    private static double lone(double centre) {
        return centre == 0 ? 1e-9 : Math.abs(centre) / 20;
    }

    void addTo(Chart chart, List<List<Series.Point>> drawn, XYLineAndShapeRenderer renderer, Palette palette) {
        for (int i = 0; i < chart.series().size(); i++) {
            Series series = chart.series().get(i);
            if (series.style() == Series.Style.CELLS) {
                renderer.setSeriesShape(i, new java.awt.Rectangle());
                renderer.setLegendShape(i, new java.awt.Rectangle(-5, -5, 10, 10));
                drawn.get(i)
                        .forEach(at -> renderer.addAnnotation(
                                new XYBoxAnnotation(
                                        at.x() - width / 2,
                                        at.y() - height / 2,
                                        at.x() + width / 2,
                                        at.y() + height / 2,
                                        null,
                                        null,
                                        palette.of(series)),
                                Layer.BACKGROUND));
            }
        }
    }
}
