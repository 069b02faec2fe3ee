package org.beachmark.ui.charts;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.beachmark.core.results.Figure;
import org.eclipse.swt.widgets.Control;

/**
 * A figure on the screen. The workbench shows its title, caption and tools, and exports it by {@link #zoom()} and
 * {@link #hidden()}. Every method is called on the UI thread.
 */
public interface ChartView {
    /** The widget, which the caller lays out. Disposing of it must free all that the view holds. */
    Control control();

    /** What it shows. */
    Figure figure();

    /** Shows another figure that its factory supports, whole and with every series. */
    void show(Figure figure);

    /** The part in sight; empty while the view fits the whole figure. */
    Optional<Zoom> zoom();

    /** Shows a part of a chart. The ends on a logarithmic axis are above zero. */
    void zoomTo(Zoom zoom);

    /** Magnifies about the middle; a factor below 1 shows more. */
    void magnify(double factor);

    /** Ends the zoom. Hidden series stay hidden. */
    void fit();

    /** The indices of the series that are switched off. */
    Set<Integer> hidden();

    /** Switches these series off, and all others on. */
    void hide(Set<Integer> series);

    /** Sets the one listener that is told of the values under the pointer; of an empty text when there are none. */
    void onReadout(Consumer<String> listener);
}
