package org.beachmark.ui.charts.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.beachmark.core.results.Figure;
import org.beachmark.ui.charts.ChartView;
import org.beachmark.ui.charts.ChartViewFactory;
import org.beachmark.ui.charts.Zoom;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Holds the view that suits the figure and the preference, and changes it when either does. */
final class PreferredView implements ChartView {
    private final Composite holder;
    private ChartView inner;
    /** The factory of the view in the holder. */
    private Class<?> maker = CanvasFactory.class;

    private Consumer<String> readout = text -> {};

    PreferredView(Composite parent, Figure figure) {
        holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new FillLayout());
        inner = create(factoryFor(figure), figure);
        Display display = parent.getDisplay();
        IPreferenceChangeListener listener = event -> display.asyncExec(this::followPreference);
        ChartViews.preferences().addPreferenceChangeListener(listener);
        holder.addListener(SWT.Dispose, event -> ChartViews.preferences().removePreferenceChangeListener(listener));
    }

    private static ChartViewFactory factoryFor(Figure figure) {
        IConfigurationElement chosen = ChartViews.chosen();
        try {
            ChartViewFactory factory = (ChartViewFactory) chosen.createExecutableExtension("class");
            if (factory.supports(figure)) {
                return factory;
            }
        } catch (CoreException | RuntimeException | LinkageError e) {
            log(e);
        }
        return new CanvasFactory();
    }

    private static void log(Throwable fault) {
        String name = ChartViews.chosen().getAttribute("name");
        ILog.of(PreferredView.class).error(Messages.VIEW_FAILED.text(name), fault);
    }

    private ChartView create(ChartViewFactory factory, Figure figure) {
        Arrays.stream(holder.getChildren()).forEach(Control::dispose);
        maker = factory.getClass();
        try {
            return factory.create(holder, figure);
        } catch (RuntimeException | LinkageError e) {
            if (factory instanceof CanvasFactory) {
                throw e;
            }
            log(e);
            return create(new CanvasFactory(), figure);
        }
    }

    private void followPreference() {
        if (!holder.isDisposed()) {
            Optional<Zoom> zoom = zoom();
            Set<Integer> hidden = hidden();
            show(figure());
            hide(hidden);
            zoom.ifPresent(this::zoomTo);
        }
    }

    @Override
    public void show(Figure figure) {
        ChartViewFactory factory = factoryFor(figure);
        if (factory.getClass() == maker) {
            inner.show(figure);
        } else {
            inner = create(factory, figure);
            inner.onReadout(readout);
            holder.layout();
        }
    }

    @Override
    public Control control() {
        return holder;
    }

    @Override
    public Figure figure() {
        return inner.figure();
    }

    @Override
    public Optional<Zoom> zoom() {
        return inner.zoom();
    }

    @Override
    public void zoomTo(Zoom zoom) {
        inner.zoomTo(zoom);
    }

    @Override
    public void magnify(double factor) {
        inner.magnify(factor);
    }

    @Override
    public void fit() {
        inner.fit();
    }

    @Override
    public Set<Integer> hidden() {
        return inner.hidden();
    }

    @Override
    public void hide(Set<Integer> series) {
        inner.hide(series);
    }

    @Override
    public void onReadout(Consumer<String> listener) {
        readout = listener;
        inner.onReadout(listener);
    }
}
