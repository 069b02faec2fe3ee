package org.beachmark.app.tests;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Figure;
import org.beachmark.ui.charts.ChartView;
import org.beachmark.ui.charts.ChartViewFactory;
import org.beachmark.ui.charts.Zoom;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A second chart view, written against the public types alone: a label that names the series in sight. */
public final class SeriesList implements ChartView {
    static final String ID = "org.beachmark.app.tests.list";
    /** The name of a chart on which it fails. */
    static final String FATAL = "fatal";

    private final Label label;
    private Figure figure;
    private Optional<Zoom> zoom = Optional.empty();
    private Set<Integer> hidden = Set.of();

    /** Supports charts, and no sketches. */
    public static final class Factory implements ChartViewFactory {
        @Override
        public boolean supports(Figure figure) {
            return figure instanceof Chart;
        }

        @Override
        public ChartView create(Composite parent, Figure figure) {
            return new SeriesList(parent, (Chart) figure);
        }
    }

    private SeriesList(Composite parent, Chart chart) {
        label = new Label(parent, SWT.NONE);
        if (chart.name().equals(FATAL)) {
            throw new IllegalStateException(FATAL);
        }
        show(chart);
    }

    @Override
    public Control control() {
        return label;
    }

    @Override
    public Figure figure() {
        return figure;
    }

    @Override
    public void show(Figure other) {
        figure = other;
        fit();
        hide(Set.of());
    }

    @Override
    public Optional<Zoom> zoom() {
        return zoom;
    }

    @Override
    public void zoomTo(Zoom next) {
        zoom = Optional.of(next);
    }

    @Override
    public void magnify(double factor) {
        // A list has no scale.
    }

    @Override
    public void fit() {
        zoom = Optional.empty();
    }

    @Override
    public Set<Integer> hidden() {
        return hidden;
    }

    @Override
    public void hide(Set<Integer> series) {
        hidden = Set.copyOf(series);
        Chart chart = (Chart) figure;
        label.setText(IntStream.range(0, chart.series().size())
                .filter(i -> !hidden.contains(i))
                .mapToObj(i -> chart.series().get(i).label())
                .collect(Collectors.joining(", ")));
    }

    @Override
    public void onReadout(Consumer<String> listener) {
        label.addListener(SWT.MouseMove, event -> listener.accept(label.getText()));
    }
}
