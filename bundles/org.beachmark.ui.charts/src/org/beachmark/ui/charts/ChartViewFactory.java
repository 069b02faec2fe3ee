package org.beachmark.ui.charts;

import org.beachmark.core.results.Figure;
import org.eclipse.swt.widgets.Composite;

/** A contribution to the extension point {@code org.beachmark.ui.charts.chartViews}. */
public interface ChartViewFactory {
    /** Whether its views can draw all of a figure. The standard view shows the others. */
    boolean supports(Figure figure);

    /** A view of a supported figure, whole, as one new child of the parent. */
    ChartView create(Composite parent, Figure figure);
}
