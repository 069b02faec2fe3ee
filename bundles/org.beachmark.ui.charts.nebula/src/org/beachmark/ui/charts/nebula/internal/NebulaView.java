package org.beachmark.ui.charts.nebula.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.charts.internal.Frame;
import org.beachmark.charts.internal.Palette;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.charts.internal.Readout;
import org.beachmark.charts.internal.View;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Figure;
import org.beachmark.ui.charts.ChartView;
import org.beachmark.ui.charts.Zoom;
import org.beachmark.ui.charts.internal.Themes;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.nebula.visualization.xygraph.figures.ToolbarArmedXYGraph;
import org.eclipse.nebula.visualization.xygraph.figures.XYGraphFlags;
import org.eclipse.nebula.visualization.xygraph.figures.ZoomType;
import org.eclipse.nebula.visualization.xygraph.linearscale.Range;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** XYGraph with its own tool bar. As in the standard view, the wheel zooms, a drag pans and a double click fits. */
final class NebulaView implements ChartView {
    private static final double WHEEL = 1.3;
    /** The size for which the ends of the axes are rounded. */
    private static final int WIDTH = 600;

    private static final int HEIGHT = 360;

    private final Canvas canvas;
    private final LightweightSystem system;
    private ChartGraph shown;
    /** The ranges that the axes had when they were last fitted. */
    private List<Range> fitted = List.of();

    private Consumer<String> readout = text -> {};

    NebulaView(Composite parent, Chart chart) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        system = new LightweightSystem(canvas);
        shown = install(chart);
        fit();
        canvas.addListener(SWT.MouseWheel, this::turn);
        canvas.addListener(SWT.MouseExit, event -> readout.accept(""));
        canvas.addListener(
                SWT.MouseMove, event -> readout.accept(Readout.at(shown.chart(), hidden(), frame(), event.x, event.y)));
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            boolean onPlot = shown.graph().getPlotArea().containsPoint(event.x, event.y);
            if (onPlot && shown.graph().getZoomType() == ZoomType.PANNING) {
                // XYGraph must first end the pan that the second click has begun.
                canvas.getDisplay().asyncExec(this::fit);
            }
        });
    }

    private ChartGraph install(Chart chart) {
        Palette palette = Themes.around(canvas);
        ChartGraph made = ChartGraph.of(chart, palette);
        ToolbarArmedXYGraph armed = new ToolbarArmedXYGraph(made.graph(), XYGraphFlags.COMBINED_ZOOM);
        armed.setBackgroundColor(Themes.colour(palette.paper()));
        made.graph().setBorder(new MarginBorder(0, 4, 0, 8));
        made.graph().setZoomType(ZoomType.PANNING);
        system.setContents(armed);
        return made;
    }

    private Frame frame() {
        return new Frame(shown.x().scale(), shown.y().scale());
    }

    private List<Range> ranges() {
        return List.of(shown.x().getRange(), shown.y().getRange());
    }

    private void look(Frame.Scale x, Frame.Scale y) {
        shown.x().show(x.low(), x.high());
        shown.y().show(y.low(), y.high());
    }

    /** Beside an axis, or with a key held, only one of the two is zoomed. */
    private void turn(Event event) {
        Frame now = frame();
        double factor = event.count > 0 ? WHEEL : 1 / WHEEL;
        boolean across = now.x().covers(event.x) && (event.stateMask & SWT.SHIFT) == 0;
        boolean up = now.y().covers(event.y) && (event.stateMask & SWT.MOD1) == 0;
        look(across ? now.x().zoomed(event.x, factor) : now.x(), up ? now.y().zoomed(event.y, factor) : now.y());
        event.doit = false;
    }

    @Override
    public Control control() {
        return canvas;
    }

    @Override
    public Figure figure() {
        return shown.chart();
    }

    @Override
    public void show(Figure figure) {
        shown = install((Chart) figure);
        fit();
    }

    /** Also empty if XYGraph's settings have taken an axis to values that the chart's own axis cannot show. */
    @Override
    public Optional<Zoom> zoom() {
        Frame now = frame();
        boolean showable = shown.chart().x().shows(now.x().low())
                && shown.chart().y().shows(now.y().low())
                && Double.isFinite(now.x().high() - now.x().low())
                && Double.isFinite(now.y().high() - now.y().low());
        return showable && !ranges().equals(fitted)
                ? Optional.of(new Zoom(
                        now.x().low(), now.x().high(), now.y().low(), now.y().high()))
                : Optional.empty();
    }

    @Override
    public void zoomTo(Zoom zoom) {
        shown.x().show(zoom.xLow(), zoom.xHigh());
        shown.y().show(zoom.yLow(), zoom.yHigh());
    }

    @Override
    public void magnify(double factor) {
        Frame now = frame();
        look(
                now.x().zoomed((now.x().from() + now.x().to()) / 2, factor),
                now.y().zoomed((now.y().from() + now.y().to()) / 2, factor));
    }

    @Override
    public void fit() {
        Frame whole = Pictures.frame(shown.chart(), new View(Optional.empty(), hidden()), WIDTH, HEIGHT)
                .orElseThrow();
        look(whole.x(), whole.y());
        fitted = ranges();
    }

    @Override
    public Set<Integer> hidden() {
        return IntStream.range(0, shown.traces().size())
                .filter(i -> !shown.traces().get(i).isVisible())
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public void hide(Set<Integer> series) {
        for (int i = 0; i < shown.traces().size(); i++) {
            shown.traces().get(i).setVisible(!series.contains(i));
        }
        if (ranges().equals(fitted)) {
            fit();
        }
        shown.graph().revalidate();
        shown.graph().repaint();
    }

    @Override
    public void onReadout(Consumer<String> listener) {
        readout = listener;
    }
}
