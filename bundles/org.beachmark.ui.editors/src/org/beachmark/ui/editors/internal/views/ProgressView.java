package org.beachmark.ui.editors.internal.views;

import java.util.Optional;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** How far the run of the study in front has come, and the state of each of its results. */
public final class ProgressView extends StudyView {
    private static final int PULSE_MILLIS = 200;

    /** Whether an item's result holds, or what it waits for. */
    static String stateOf(StudyRuns runs, Item item) {
        if (runs.isCurrent(item.getId())) {
            return Messages.UP_TO_DATE.text();
        }
        return (runs.isSlow(item.getId()) ? Messages.THIS_ONE_TAKES_WHILE_PRESS_RUN : Messages.PRESS_RUN_F5).text();
    }

    @Override
    void fill(Composite parent, OpenStudy study) {
        StudyRuns runs = study.runs();
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        Label doing = new Label(line, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(doing);
        ProgressBar bar = new ProgressBar(line, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(bar);
        Button stop = Widgets.button(line, Messages.STOP.text(), runs::cancel);
        Table table = table(parent, runs);
        Runnable pulse = new Runnable() {
            @Override
            public void run() {
                if (!bar.isDisposed()) {
                    Optional<StudyRuns.Run> run = runs.running();
                    doing.setText(run.map(now -> Widgets.literal(Messages.RUNNING_ITEM.text(now.title())))
                            .orElse(Messages.NOTHING_IS_RUNNING.text()));
                    bar.setSelection(run.map(now -> (int) (100 * now.share())).orElse(0));
                    stop.setEnabled(run.isPresent());
                    run.ifPresent(now -> bar.getDisplay().timerExec(PULSE_MILLIS, this));
                }
            }
        };
        Runnable refresh = () -> {
            table.setItemCount(runs.items().size());
            table.clearAll();
            pulse.run();
        };
        runs.onChange(parent, refresh);
        refresh.run();
    }

    private static Table table(Composite parent, StudyRuns runs) {
        Table table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.VIRTUAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 20).applyTo(table);
        new TableColumn(table, SWT.NONE).setWidth(280);
        new TableColumn(table, SWT.NONE).setWidth(280);
        table.addListener(SWT.SetData, event -> {
            Item item = runs.items().get(event.index);
            boolean waits =
                    runs.running().filter(run -> run.isDue(item.getId())).isPresent() && !runs.isCurrent(item.getId());
            ((TableItem) event.item).setText(new String[] {
                Studies.title(item), waits ? Messages.IN_THIS_RUN.text() : stateOf(runs, item)
            });
        });
        table.addListener(
                SWT.Selection,
                event -> runs.items().stream()
                        .skip(Math.max(0, table.getSelectionIndex()))
                        .findFirst()
                        .ifPresent(item -> runs.show(item.getId())));
        return table;
    }
}
