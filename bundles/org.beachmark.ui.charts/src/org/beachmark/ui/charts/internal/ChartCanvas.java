package org.beachmark.ui.charts.internal;

import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.beachmark.charts.internal.ChartPainter;
import org.beachmark.charts.internal.Frame;
import org.beachmark.charts.internal.Palette;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.charts.internal.Readout;
import org.beachmark.charts.internal.View;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Figure;
import org.beachmark.ui.charts.ChartView;
import org.beachmark.ui.charts.Zoom;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * Shows a figure, drawn afresh for each size and screen density. The wheel zooms, a drag pans, a double click resets.
 */
public final class ChartCanvas extends Canvas implements ChartView {
    private static final int SMALLEST = 120;
    private static final double ZOOM = 1.3;

    private Figure figure;
    private View view = View.WHOLE;
    private Optional<Frame> frame = Optional.empty();
    private Palette palette = Palette.LIGHT;
    private Runnable zoomed = () -> {};
    private @Nullable Image image;
    private Consumer<String> readout = text -> {};
    private int[] grip = {};

    /** A canvas for one figure. */
    public ChartCanvas(Composite parent, Figure figure) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.figure = figure;
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> discardImage());
        addListener(SWT.Dispose, event -> discardImage());
        addListener(
                SWT.MouseWheel,
                event -> frame.ifPresent(now -> {
                    // Beside an axis, or with a key held, only one of the two is zoomed.
                    double factor = event.count > 0 ? ZOOM : 1 / ZOOM;
                    boolean across = now.x().covers(event.x) && (event.stateMask & SWT.SHIFT) == 0;
                    boolean up = now.y().covers(event.y) && (event.stateMask & SWT.MOD1) == 0;
                    zoomTo(new Frame(
                            now.x().zoomed(event.x, across ? factor : 1),
                            now.y().zoomed(event.y, up ? factor : 1)));
                    event.doit = false;
                }));
        addListener(SWT.MouseDown, event -> grip = event.button == 1 ? new int[] {event.x, event.y} : new int[0]);
        addListener(SWT.MouseUp, event -> grip = new int[0]);
        addListener(SWT.MouseDoubleClick, event -> fit());
        addListener(SWT.MouseExit, event -> readout.accept(""));
        addListener(
                SWT.MouseMove,
                event -> frame.ifPresent(now -> {
                    if (grip.length > 0) {
                        zoomTo(new Frame(
                                now.x().panned(event.x - grip[0]), now.y().panned(event.y - grip[1])));
                        grip = new int[] {event.x, event.y};
                    } else {
                        readout.accept(Readout.at((Chart) this.figure, view.hidden(), now, event.x, event.y));
                    }
                }));
    }

    @Override
    public Control control() {
        return this;
    }

    @Override
    public Figure figure() {
        return figure;
    }

    /** How it shows it. */
    public View view() {
        return view;
    }

    @Override
    public void show(Figure other) {
        frame = frame.filter(now -> other instanceof Chart);
        figure = other;
        look(View.WHOLE);
    }

    @Override
    public Optional<Zoom> zoom() {
        return view.zoom()
                .map(now -> new Zoom(
                        now.x().low(), now.x().high(), now.y().low(), now.y().high()));
    }

    @Override
    public void zoomTo(Zoom zoom) {
        if (figure instanceof Chart chart) {
            // The axes keep their places, for the gestures that come before the next painting.
            frame = frame.map(now -> new Frame(
                    now.x().showing(zoom.xLow(), zoom.xHigh()), now.y().showing(zoom.yLow(), zoom.yHigh())));
            look(new View(Optional.of(ChartViews.frame(chart, zoom)), view.hidden()));
        }
    }

    @Override
    public void fit() {
        look(new View(Optional.empty(), view.hidden()));
        zoomed.run();
    }

    @Override
    public Set<Integer> hidden() {
        return view.hidden();
    }

    @Override
    public void hide(Set<Integer> series) {
        look(new View(view.zoom(), series));
    }

    private void look(View other) {
        view = other;
        discardImage();
        redraw();
    }

    @Override
    public void magnify(double factor) {
        frame.ifPresent(now -> zoomTo(new Frame(
                now.x().zoomed((now.x().from() + now.x().to()) / 2, factor),
                now.y().zoomed((now.y().from() + now.y().to()) / 2, factor))));
    }

    @Override
    public void onReadout(Consumer<String> listener) {
        readout = listener;
    }

    /** Tells when the user has zoomed, panned or fitted it. */
    public void onZoom(Runnable listener) {
        zoomed = listener;
    }

    private void zoomTo(Frame next) {
        frame = Optional.of(next);
        look(new View(frame, view.hidden()));
        zoomed.run();
    }

    private void paint(GC gc) {
        org.eclipse.swt.graphics.Point size = getSize();
        if (size.x < SMALLEST || size.y < SMALLEST) {
            return;
        }
        Palette now = Themes.around(this);
        if (!now.equals(palette)) {
            palette = now;
            discardImage();
        }
        if (image == null) {
            ImageDataProvider pixels = zoom -> {
                Pictures.Picture picture =
                        Pictures.image(figure, view, ChartPainter.onScreen(now), size.x, size.y, zoom / 100.0);
                frame = picture.frame();
                return imageData(picture.image());
            };
            image = new Image(getDisplay(), pixels);
        }
        gc.drawImage(image, 0, 0);
    }

    private static ImageData imageData(BufferedImage picture) {
        int width = picture.getWidth();
        ImageData data = new ImageData(width, picture.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        int[] row = new int[width];
        for (int y = 0; y < picture.getHeight(); y++) {
            picture.getRaster().getDataElements(0, y, width, 1, row);
            data.setPixels(0, y, width, row, 0);
        }
        return data;
    }

    private void discardImage() {
        Image old = image;
        if (old != null) {
            old.dispose();
        }
        image = null;
    }
}
