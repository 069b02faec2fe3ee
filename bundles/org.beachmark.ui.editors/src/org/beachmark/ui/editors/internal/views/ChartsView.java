package org.beachmark.ui.editors.internal.views;

import java.util.Arrays;
import java.util.Optional;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.results.ChartChoices;
import org.beachmark.ui.editors.internal.results.FigureTabs;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The charts and sketches of one item's result. */
public final class ChartsView extends OutcomeView {
    private final ChartChoices choices = new ChartChoices();

    public ChartsView() {
        super(Messages.CHART.text());
    }

    @Override
    Runnable create(Composite parent, OpenStudy study) {
        Label notice = Widgets.paragraph(parent, "", 1);
        Composite content = new Composite(parent, SWT.NONE);
        content.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        return () -> {
            Optional<Outcome.Done> done = outcome(study)
                    .filter(Outcome.Done.class::isInstance)
                    .map(Outcome.Done.class::cast)
                    .filter(found -> !found.result().figures().isEmpty());
            if (!done.equals(content.getData())) {
                content.setData(done);
                Widgets.clear(content);
                done.ifPresent(
                        found -> new FigureTabs(content, found, study.document().suggestion(), choices));
                content.layout(true, true);
            }
            Arrays.stream(content.getChildren()).forEach(tabs -> ((FigureTabs) tabs).followOverlays());
            String stale = isStale(study) ? Messages.OUT_OF_DATE.text() : "";
            String text = done.isEmpty() ? Messages.THERE_IS_NO_CHART.text() : stale;
            if (!text.equals(notice.getData())) {
                notice.setData(text);
                notice.setText(text);
                notice.setForeground(done.isEmpty() ? Widgets.QUIET : Widgets.ERROR);
                Widgets.reveal(notice, !text.isEmpty());
                parent.layout();
            }
        };
    }
}
