package org.beachmark.fracture.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;

/** Crack size against years, with a measured crack marked. */
final class YearsChart {
    private static final int MEASURED_COLOUR = 3;

    private YearsChart() {}

    /** The chart against cycles, redrawn; empty if the loading has no years. */
    static Optional<Chart> of(Chart growth, StressCycles loading, Optional<Double> measured) {
        if (loading.cycleRate().isEmpty()) {
            return Optional.empty();
        }
        List<Series> series = new ArrayList<>();
        for (Series curve : growth.series()) {
            List<Series.Point> points = curve.points().stream()
                    .map(point -> new Series.Point(loading.years(point.x()).orElseThrow(), point.y()))
                    .filter(point -> Double.isFinite(point.x()))
                    .toList();
            series.add(new Series(curve.label(), curve.style(), curve.colour(), points));
        }
        String caption = growth.caption() + " "
                + measured.map(size -> mark(size, series)).orElse("");
        return Optional.of(new Chart(
                "growth-years",
                Messages.GROWTH_AGAINST_YEARS.text(),
                Chart.Axis.of(new Output("years", Messages.TIME.text(), "years"), false),
                growth.y(),
                series,
                caption.strip()));
    }

    /** Adds the level of a size, and a marker where the first curve reaches it. Returns that in words. */
    private static String mark(double size, List<Series> series) {
        OptionalDouble year = yearAt(size, series.get(0).points());
        double end = series.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(Series.Point::x)
                .max()
                .orElse(0);
        String label = Messages.MEASURED_CRACK_OF.text(Numbers.text(size, 4));
        series.add(new Series(
                year.isPresent() ? "" : label,
                Series.Style.DOTTED,
                MEASURED_COLOUR,
                List.of(new Series.Point(0, size), new Series.Point(end, size))));
        if (year.isEmpty()) {
            return Messages.CURVE_DOES_NOT_PASS_MEASURED.text();
        }
        series.add(new Series(
                label, Series.Style.MARKERS, MEASURED_COLOUR, List.of(new Series.Point(year.getAsDouble(), size))));
        return Messages.CURVE_PASSES_MEASURED.text(Numbers.text(year.getAsDouble(), 3));
    }

    private static OptionalDouble yearAt(double size, List<Series.Point> curve) {
        for (int i = 1; i < curve.size(); i++) {
            Series.Point from = curve.get(i - 1);
            Series.Point to = curve.get(i);
            if (from.y() <= size && size <= to.y() && from.y() < to.y()) {
                return OptionalDouble.of(from.x() + (to.x() - from.x()) * (size - from.y()) / (to.y() - from.y()));
            }
        }
        return OptionalDouble.empty();
    }
}
