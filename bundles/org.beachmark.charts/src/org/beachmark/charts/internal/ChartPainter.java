package org.beachmark.charts.internal;

import java.util.Optional;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Figure;
import org.beachmark.core.results.Sketch;

/** Draws a chart or a sketch. Views and reports know nothing else of the chart library. */
@FunctionalInterface
public interface ChartPainter {
    /** The painter of exports and reports, which are always light. */
    static ChartPainter standard() {
        return of(Palette.LIGHT, Legend.WHOLE);
    }

    /** The painter of a window, whose tools can name the series for which a small legend has no room. */
    static ChartPainter onScreen(Palette palette) {
        return of(palette, Legend.FITTED);
    }

    private static ChartPainter of(Palette palette, Legend legend) {
        return (figure, view, graphics, width, height) -> {
            if (figure instanceof Chart chart) {
                return new JFreeChartPainter(palette, legend).paint(chart, view, graphics, width, height);
            }
            new SketchPainter(palette).paint((Sketch) figure, graphics, width, height);
            return Optional.empty();
        };
    }

    /**
     * Draws into a rectangle at the origin, and says where the axes lie, if there are two. The caller shows the title
     * and caption.
     */
    Optional<Frame> paint(Figure figure, View view, java.awt.Graphics2D graphics, int width, int height);
}
