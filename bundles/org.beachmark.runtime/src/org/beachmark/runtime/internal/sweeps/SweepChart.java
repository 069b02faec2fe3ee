package org.beachmark.runtime.internal.sweeps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.beachmark.core.InputException;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;
import org.beachmark.runtime.internal.jobs.Job;

/** The charts of a sweep: columns against each other, and a chart of the analysis overlaid for all cases. */
final class SweepChart {
    /** The most curves that can be told apart. */
    static final int MAX_OVERLAID = 24;

    /** Values that span this ratio get a logarithmic axis. */
    private static final double WIDE = 30;

    private static final int MAX_MARKED = 12;

    private final String title;
    private final String overlay;
    private final List<SweepAxis> axes;
    private final SweepColumns columns;
    private final List<String> xs;
    private final List<String> ys;

    SweepChart(Job.Swept sweep, List<SweepAxis> axes, SweepColumns columns) {
        this.title = sweep.origin().title();
        this.overlay = sweep.display().overlay().strip();
        this.axes = axes;
        this.columns = columns;
        List<String> x = columns.names("x", sweep.display().x());
        List<String> y = columns.names("y", sweep.display().y());
        if (x.size() > 1 && y.size() > 1) {
            throw new InputException("y", Messages.ONLY_ONE_OF_X_AND_Y_MAY_NAME.text());
        }
        boolean numeric = axes.get(0).stops().get(0).cell() instanceof Cell.Numeric;
        boolean plotted = !x.isEmpty() || numeric && (!y.isEmpty() || overlay.isEmpty());
        this.xs = !x.isEmpty() || !plotted ? x : List.of(axes.get(0).column().name());
        this.ys = y.isEmpty() ? List.of(columns.mainOutput()) : y;
    }

    List<Chart> of(List<SweepPoint> points) {
        List<Chart> charts = new ArrayList<>();
        if (!overlay.isEmpty()) {
            charts.add(overlaid(points));
        }
        if (!xs.isEmpty()) {
            charts.add(plot(points));
        }
        return charts;
    }

    private Chart overlaid(List<SweepPoint> points) {
        List<Series> series = new ArrayList<>();
        List<Chart> found = new ArrayList<>();
        for (SweepPoint point : points) {
            List<Chart> charts = point.result().charts();
            String label = SweepPoint.label(point.stops(), 0);
            Chart chart = charts.stream()
                    .filter(candidate -> candidate.name().equals(overlay)
                            && !candidate.series().isEmpty())
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "overlay",
                            Messages.AT_ANALYSIS_HAS_NO_CHART_IT_HAS.text(
                                    label,
                                    overlay,
                                    charts.stream().map(Chart::name).toList())));
            Series first = chart.series().get(0);
            series.add(new Series(label, first.style(), series.size(), first.points()));
            found.add(chart);
        }
        Chart model = found.get(0);
        return new Chart(
                "overlay",
                title,
                model.x(),
                model.y(),
                series,
                Messages.EACH_CURVE.text(model.series().get(0).label()));
    }

    /** One curve along the first variation for each combination of the others, and for each pair of columns. */
    private Chart plot(List<SweepPoint> points) {
        Chart.Axis x = axis("x", xs, points);
        Chart.Axis y = axis("y", ys, points);
        int length = axes.get(0).stops().size();
        int pairs = Math.max(xs.size(), ys.size());
        Series.Style mainStyle = length > MAX_MARKED ? Series.Style.LINE : Series.Style.LINE_AND_MARKERS;
        List<Series> series = new ArrayList<>();
        long unlimited = 0;
        for (int pair = 0; pair < pairs; pair++) {
            String xName = xs.get(Math.min(pair, xs.size() - 1));
            String yName = ys.get(Math.min(pair, ys.size() - 1));
            String name = columns.column(xs.size() > 1 ? xName : yName, points).label();
            Series.Style style = pair > 0 ? Series.Style.DASHED : mainStyle;
            List<Series> family = new ArrayList<>();
            for (int start = 0; start < points.size(); start += length) {
                List<Series.Point> curve = points.subList(start, start + length).stream()
                        .map(point -> new Series.Point(number(point, xName), number(point, yName)))
                        .toList();
                unlimited += curve.stream()
                        .filter(p -> Double.isInfinite(p.x()) || Double.isInfinite(p.y()))
                        .count();
                String others = SweepPoint.label(points.get(start).stops(), 1);
                String curveName = pair == 0 ? others : name + ": " + others;
                String label = others.isEmpty() ? name : curveName;
                family.add(new Series(label, style, axes.size() == 1 ? pair : family.size(), curve));
            }
            series.addAll(pair > 0 ? merged(family, name, x, y) : family);
        }
        String caption = unlimited == 0 ? "" : Messages.UNLIMITED_VALUE_S_ARE_NOT_DRAWN.text(unlimited);
        return new Chart("sweep", title, x, y, series, caption);
    }

    /** Curves that all lie on one straight line, as Miner's lives do, are drawn as that line. */
    private static List<Series> merged(List<Series> family, String name, Chart.Axis x, Chart.Axis y) {
        List<Series.Point> all = family.stream()
                .flatMap(series -> series.points().stream())
                .filter(point -> x.shows(point.x()) && y.shows(point.y()))
                .sorted(Comparator.comparingDouble(Series.Point::x))
                .toList();
        SimpleRegression line = new SimpleRegression();
        for (Series.Point point : all) {
            line.addData(
                    x.logarithmic() ? Math.log(point.x()) : point.x(),
                    y.logarithmic() ? Math.log(point.y()) : point.y());
        }
        boolean straight = family.size() > 1 && line.getRSquare() > 1 - 1e-10;
        return straight ? List.of(new Series(name, Series.Style.DASHED, family.size(), all)) : family;
    }

    private Chart.Axis axis(String attribute, List<String> names, List<SweepPoint> points) {
        Output first = columns.column(names.get(0), points);
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (String name : names) {
            if (!columns.column(name, points).unit().equals(first.unit())) {
                throw new InputException(attribute, Messages.COLUMNS_ON_ONE_AXIS_MUST_SHARE.text(names));
            }
            if (points.stream().allMatch(point -> Double.isNaN(number(point, name)))) {
                throw new InputException(attribute, Messages.NO_CASE_GIVES_NUMBER_FOR_NAME.text(name));
            }
            points.stream()
                    .mapToDouble(point -> number(point, name))
                    .filter(Double::isFinite)
                    .forEach(range::accept);
        }
        boolean wide = range.getMax() > WIDE * range.getMin()
                || SweepValues.isLogarithmic(axes.get(0).text());
        return Chart.Axis.of(first, range.getMin() > 0 && wide);
    }

    private double number(SweepPoint point, String name) {
        return point.cell(name, axes) instanceof Cell.Numeric numeric ? numeric.number() : Double.NaN;
    }
}
