package org.beachmark.ui.editors.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.model.internal.Studies;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.results.OutcomePage;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The state of the run, and one item's verdict, warnings, values, tables and working. */
public final class ResultsView extends OutcomeView {
    private String tab = "";

    public ResultsView() {
        super(Messages.RESULTS.text());
    }

    @Override
    Runnable create(Composite parent, OpenStudy study) {
        return new Pane(parent, study)::refresh;
    }

    /** The widgets for one study. */
    private final class Pane {
        private final OpenStudy study;
        private final StudyRuns runs;
        private final Composite root;
        private final Button run;
        private final Combo picker;
        private final Label state;
        private final Composite content;
        private List<String> titles = List.of();
        private Optional<Outcome> shown = Optional.empty();

        Pane(Composite root, OpenStudy study) {
            this.study = study;
            this.runs = study.runs();
            this.root = root;
            Composite bar = new Composite(root, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(3).applyTo(bar);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
            run = Widgets.button(bar, Messages.RUN.text(), () -> {
                if (isAsked()) {
                    runs.cancel();
                } else {
                    runs.start();
                }
            });
            GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(run);
            picker = Widgets.dropDown(
                    bar, List.of(), -1, index -> turnTo(study, runs.items().get(index)));
            state = Widgets.paragraph(bar, "", 1);
            ((GridData) state.getLayoutData()).verticalAlignment = SWT.CENTER;
            content = new Composite(root, SWT.NONE);
            GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(content);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        }

        private boolean isAsked() {
            return runs.running().filter(StudyRuns.Run::isAsked).isPresent();
        }

        void refresh() {
            listItems();
            Optional<Outcome> wanted = outcome(study);
            if (!wanted.equals(shown)) {
                shown = wanted;
                Widgets.clear(content);
                wanted.ifPresent(outcome -> OutcomePage.inView(content, study, outcome, tab, key -> tab = key));
                content.layout(true, true);
            }
            boolean stale = isStale(study);
            run.setText(isAsked() ? Messages.CANCEL.text() : Messages.RUN.text());
            String text = Widgets.literal((stale ? Messages.OUT_OF_DATE.text() + " " : "") + stateText());
            if (!text.equals(state.getText())) {
                state.setText(text);
                state.setForeground(stale ? Widgets.ERROR : Widgets.QUIET);
                root.layout(new Control[] {state});
            }
        }

        /** Filling a long list anew is slow, so a name that is being typed replaces only itself. */
        private void listItems() {
            List<String> now = runs.items().stream().map(Studies::title).toList();
            if (now.size() != titles.size()) {
                picker.setItems(now.toArray(String[]::new));
            } else {
                IntStream.range(0, now.size())
                        .filter(i -> !now.get(i).equals(titles.get(i)))
                        .forEach(i -> picker.setItem(i, now.get(i)));
            }
            titles = now;
            item(study).ifPresent(item -> picker.select(runs.items().indexOf(item)));
        }

        private String stateText() {
            if (runs.running().isPresent()) {
                return Messages.RUNNING.text();
            }
            return item(study)
                    .map(item -> ProgressView.stateOf(runs, item))
                    .orElse(Messages.ADD_ANALYSIS_TO_GET_RESULT.text());
        }
    }
}
