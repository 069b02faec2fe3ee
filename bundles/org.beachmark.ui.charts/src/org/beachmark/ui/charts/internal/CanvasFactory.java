package org.beachmark.ui.charts.internal;

import org.beachmark.core.results.Figure;
import org.beachmark.ui.charts.ChartView;
import org.beachmark.ui.charts.ChartViewFactory;
import org.eclipse.swt.widgets.Composite;

/** The standard view, which shows what no other does. */
public final class CanvasFactory implements ChartViewFactory {
    @Override
    public boolean supports(Figure figure) {
        return true;
    }

    @Override
    public ChartView create(Composite parent, Figure figure) {
        return new ChartCanvas(parent, figure);
    }
}
