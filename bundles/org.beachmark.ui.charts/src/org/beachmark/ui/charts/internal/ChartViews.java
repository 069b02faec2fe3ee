package org.beachmark.ui.charts.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.beachmark.charts.internal.Frame;
import org.beachmark.charts.internal.View;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Figure;
import org.beachmark.ui.charts.ChartView;
import org.beachmark.ui.charts.Zoom;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Composite;

/** The installed chart views, and the user's choice among them. */
public final class ChartViews {
    /** The key, in {@link #preferences()}, of the id of the chosen view. */
    public static final String PREFERENCE = "chartView";

    static final String BUNDLE = "org.beachmark.ui.charts";
    static final String STANDARD = "standard";

    private ChartViews() {}

    /** A view that can show any figure: in the chosen way where that supports it, and otherwise in the standard way. */
    public static ChartView open(Composite parent, Figure figure) {
        return new PreferredView(parent, figure);
    }

    /** The zoom and the series of a view, for drawing an export of it. */
    public static View asSeen(ChartView view) {
        return new View(
                view.figure() instanceof Chart chart ? view.zoom().map(zoom -> frame(chart, zoom)) : Optional.empty(),
                view.hidden());
    }

    /** This bundle's preferences. */
    public static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode(BUNDLE);
    }

    /** A zoom on a picture that is one point wide and high. */
    static Frame frame(Chart chart, Zoom zoom) {
        return new Frame(
                new Frame.Scale(zoom.xLow(), zoom.xHigh(), chart.x().logarithmic(), 0, 1),
                new Frame.Scale(zoom.yLow(), zoom.yHigh(), chart.y().logarithmic(), 1, 0));
    }

    /** The standard view first. */
    static List<IConfigurationElement> installed() {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(BUNDLE, "chartViews"))
                .filter(view -> view.getAttribute("id") != null && view.getAttribute("name") != null)
                .sorted(Comparator.comparing((IConfigurationElement view) ->
                                !view.getContributor().getName().equals(BUNDLE))
                        .thenComparing(view -> view.getAttribute("name")))
                .toList();
    }

    /** The standard view, if the chosen one is no longer installed. */
    static IConfigurationElement chosen() {
        String id = preferences().get(PREFERENCE, STANDARD);
        List<IConfigurationElement> views = installed();
        return views.stream()
                .filter(view -> id.equals(view.getAttribute("id")))
                .findFirst()
                .orElse(views.get(0));
    }
}
