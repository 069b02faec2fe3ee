package org.beachmark.ui.editors.internal.results;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Figure;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** A tab for each figure of a result. A figure is made when its tab is first turned to. */
public final class FigureTabs extends Composite {
    private final CTabFolder tabs;

    /** {@code beside} is the study's file, or a name for one; exports are offered near it. */
    public FigureTabs(Composite parent, Outcome.Done outcome, Path beside, ChartChoices choices) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        tabs = new CTabFolder(this, SWT.BORDER);
        List<Figure> figures = outcome.result().figures();
        figures.forEach(figure -> new CTabItem(tabs, SWT.NONE).setText(Widgets.literal(figure.title())));
        Runnable show = () -> {
            CTabItem item = tabs.getSelection();
            if (item.getControl() == null) {
                item.setControl(new ChartPanel(tabs, figures.get(tabs.getSelectionIndex()), outcome, beside, choices));
            }
        };
        List<String> keys = figures.stream()
                .map(figure -> figure instanceof Chart chart ? "chart " + chart.name() : "sketch")
                .toList();
        tabs.setSelection(Math.max(0, keys.indexOf(choices.tab())));
        show.run();
        tabs.addListener(SWT.Selection, event -> {
            choices.turnTo(keys.get(tabs.getSelectionIndex()));
            show.run();
        });
    }

    /** Draws each overlay again if its own result has changed. */
    public void followOverlays() {
        Arrays.stream(tabs.getItems())
                .map(CTabItem::getControl)
                .filter(ChartPanel.class::isInstance)
                .forEach(panel -> ((ChartPanel) panel).followOverlay());
    }
}
