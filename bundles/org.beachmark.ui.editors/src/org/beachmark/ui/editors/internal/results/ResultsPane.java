package org.beachmark.ui.editors.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** The right of the editor: the state of the run, and one item's outcome. */
public final class ResultsPane {
    private static final int PROGRESS_MILLIS = 200;

    private final StudyDocument document;
    private final StudyRuns runs;
    private final Composite root;
    private final Button run;
    private final Combo picker;
    private final ProgressBar progress;
    private final Label state;
    private final Composite content;
    private final Runnable pulse = this::showState;
    private Optional<Outcome> shown = Optional.empty();
    private String tab = "";

    public ResultsPane(Composite parent, StudyDocument document, StudyRuns runs, Runnable saveReport) {
        this.document = document;
        this.runs = runs;
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 6).applyTo(root);
        run = Widgets.button(root, Messages.RUN.text(), () -> {
            if (isAsked()) {
                runs.cancel();
            } else {
                runs.start();
            }
        });
        GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(run);
        picker = Widgets.dropDown(
                root, List.of(), -1, index -> runs.show(runs.items().get(index).getId()));
        Widgets.button(root, Messages.REPORT.text(), saveReport);
        progress = new ProgressBar(root, SWT.SMOOTH);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(progress);
        state = Widgets.paragraph(root, "", 3);
        content = new Composite(root, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(content);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(content);
        runs.addListener(this::refresh);
        refresh();
    }

    private boolean isAsked() {
        return runs.running().filter(StudyRuns.Run::isAsked).isPresent();
    }

    private void refresh() {
        String[] titles = runs.items().stream().map(Studies::title).toArray(String[]::new);
        if (!Arrays.equals(titles, picker.getItems())) {
            picker.setItems(titles);
        }
        runs.shown().ifPresent(item -> picker.select(runs.items().indexOf(item)));
        Optional<Outcome> wanted = runs.shown().flatMap(item -> runs.outcome(item.getId()));
        if (!wanted.equals(shown)) {
            shown = wanted;
            Widgets.clear(content);
            wanted.ifPresent(outcome ->
                    OutcomePage.create(content, outcome, document.suggestion(), tab, key -> tab = key, list(outcome)));
            content.layout(true, true);
        }
        showState();
    }

    private Optional<Function<Composite, Control>> list(Outcome outcome) {
        return outcome instanceof Outcome.Done done && done.listing().isPresent()
                ? Optional.of(parent -> new DetailPanel(parent, document, runs, done))
                : Optional.empty();
    }

    private void showState() {
        if (root.isDisposed()) {
            return;
        }
        boolean stale = shown.isPresent()
                && runs.shown().filter(item -> !runs.isCurrent(item.getId())).isPresent();
        run.setText(isAsked() ? Messages.CANCEL.text() : Messages.RUN.text());
        runs.running().ifPresent(now -> {
            progress.setSelection((int) (100 * now.share()));
            root.getDisplay().timerExec(PROGRESS_MILLIS, pulse);
        });
        String text = Widgets.literal((stale ? Messages.OUT_OF_DATE.text() : "") + stateText());
        if (!text.equals(state.getText()) || progress.getVisible() != isAsked()) {
            state.setText(text);
            state.setForeground(stale ? Widgets.ERROR : Widgets.QUIET);
            Widgets.reveal(progress, isAsked());
            root.layout();
        }
    }

    private String stateText() {
        if (runs.running().isPresent()) {
            return Messages.RUNNING.text(runs.running().get().title());
        }
        return runs.shown()
                .map(item -> runs.isCurrent(item.getId()) ? Messages.UP_TO_DATE.text() : prompt(item))
                .orElse(Messages.ADD_ANALYSIS_TO_GET_RESULT.text());
    }

    private String prompt(Item item) {
        return runs.isSlow(item.getId())
                ? Messages.THIS_ONE_TAKES_WHILE_PRESS_RUN.text()
                : Messages.PRESS_RUN_F5.text();
    }
}
