package org.beachmark.ui.editors.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.engine.internal.StudyPaths;
import org.beachmark.model.internal.study.Structure;
import org.beachmark.report.internal.CsvReport;
import org.beachmark.report.internal.XlsxReport;
import org.beachmark.runtime.internal.JobRunner;
import org.beachmark.runtime.internal.files.FileNames;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.outcomes.Listing;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.structures.DetailInputs;
import org.beachmark.runtime.internal.structures.Headings;
import org.beachmark.ui.editors.internal.document.CrackGrowthEdit;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** A structure's ranked list. A heading sorts it, and a row shows its working or becomes a crack growth analysis. */
final class DetailPanel extends Composite {
    private final StudyDocument document;
    private final StudyRuns runs;
    private final Outcome.Done outcome;
    private final org.beachmark.core.results.Table list;
    private final List<List<Cell>> rows;
    private final org.eclipse.swt.widgets.Table grid;
    private final Text working;

    /** Counts the requests for a detail's outcome, so that one which is overtaken stops. */
    private final AtomicInteger requests = new AtomicInteger();

    DetailPanel(Composite parent, StudyDocument document, StudyRuns runs, Outcome.Done outcome) {
        super(parent, SWT.NONE);
        this.document = document;
        this.runs = runs;
        this.outcome = outcome;
        list = outcome.result().tables().get(0);
        rows = new ArrayList<>(list.rows());
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
        ToolBar tools = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
        Widgets.tool(tools, Messages.OPEN_DETAIL.text(), Messages.OPEN_DETAIL_TIP.text(), () -> request(this::open));
        Widgets.tool(
                tools, Messages.MAKE_CRACK_GROWTH.text(), Messages.MAKE_CRACK_GROWTH_TIP.text(), this::makeCrackGrowth);
        Widgets.menuTool(tools, Messages.EXPORT_LIST.text(), menu -> {
            Widgets.entry(menu, "xlsx…", () -> export(".xlsx", () -> XlsxReport.of(list, outcome)));
            Widgets.entry(menu, "CSV…", () -> export(".csv", () -> CsvReport.of(list, outcome)));
        });
        SashForm sash = new SashForm(this, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
        grid = ResultTables.following(sash, list.columns(), rows);
        working = new Text(sash, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        working.setText(Messages.CLICK_A_ROW.text());
        for (int i = 0; i < list.columns().size(); i++) {
            int column = i;
            grid.getColumn(i).addListener(SWT.Selection, event -> sort(column));
        }
        grid.addListener(SWT.Selection, event -> request(found -> working.setText(OutcomePage.inWords(found))));
        grid.addListener(SWT.DefaultSelection, event -> request(this::open));
        Settings.remember(sash, "details", 60, 40);
        addListener(SWT.Dispose, event -> requests.incrementAndGet());
    }

    /** Up, then down, then back to the ranking. Cells without a value come last. */
    private void sort(int column) {
        boolean again = grid.getSortColumn() == grid.getColumn(column);
        int next = grid.getSortDirection() == SWT.UP ? SWT.DOWN : SWT.NONE;
        int direction = again ? next : SWT.UP;
        Collections.copy(rows, list.rows());
        if (direction != SWT.NONE) {
            Comparator<Cell> rising = Comparator.comparingDouble(
                            (Cell cell) -> cell instanceof Cell.Numeric numeric ? numeric.number() : 0)
                    .thenComparing(cell -> FileNames.padded(cell.text()), String.CASE_INSENSITIVE_ORDER);
            rows.sort(Comparator.comparing(
                            (List<Cell> row) -> row.get(column).text().isEmpty())
                    .thenComparing(row -> row.get(column), direction == SWT.UP ? rising : rising.reversed()));
        }
        grid.setSortColumn(direction == SWT.NONE ? null : grid.getColumn(column));
        grid.setSortDirection(direction);
        grid.deselectAll();
        grid.clearAll();
        requests.incrementAndGet();
        working.setText(Messages.CLICK_A_ROW.text());
    }

    /** Works on the selected detail. Where that cannot be done, the pane of the working says why. */
    private void withDetail(BiConsumer<String, DetailInputs> work) {
        requests.incrementAndGet();
        Optional<Structure> structure = document.study().getStructures().stream()
                .filter(item -> item.getId().equals(outcome.id()) && runs.isCurrent(outcome.id()))
                .findFirst();
        if (structure.isEmpty() || grid.getSelectionIndex() < 0) {
            working.setText((structure.isEmpty() ? Messages.LIST_IS_OUT_OF_DATE : Messages.CLICK_A_ROW).text());
            return;
        }
        int numbers = list.columns().stream().map(Output::name).toList().lastIndexOf(Listing.ROW);
        int number = (int) ((Cell.Numeric) rows.get(grid.getSelectionIndex()).get(numbers)).number();
        Job.Row row = Jobs.rows(structure.get()).get(number - 1);
        try {
            work.accept(
                    row.name(),
                    Jobs.origin(structure.get())
                            .guard(() -> new DetailInputs(
                                    Jobs.single(structure.get().getAnalysis()),
                                    row,
                                    new Headings(document.catalog()))));
        } catch (Origin.Failure e) {
            working.setText(Messages.NO_RESULT.text(e.problem().text()));
        }
    }

    /** Runs the selected detail in the background, with its working and its charts. */
    private void request(Consumer<Outcome> show) {
        withDetail((name, detail) -> {
            int request = requests.get();
            Display display = getDisplay();
            JobRunner runner =
                    new JobRunner(document.catalog(), document.folder(), true, () -> requests.get() != request);
            working.setText(Messages.RUNNING.text(name));
            org.eclipse.core.runtime.jobs.Job.createSystem(Messages.RUNNING.text(name), (ICoreRunnable) monitor -> {
                        try {
                            Outcome found = named(runner.attempt(detail.job()), name);
                            display.asyncExec(() -> {
                                if (requests.get() == request) {
                                    show.accept(found);
                                }
                            });
                        } catch (CancellationException e) {
                            throw new OperationCanceledException();
                        }
                    })
                    .schedule();
        });
    }

    private static Outcome named(Outcome found, String name) {
        return found instanceof Outcome.Done done
                ? new Outcome.Done(done.id(), name, done.inputs(), done.result())
                : new Outcome.Failed(found.id(), name, found.problems().get(0));
    }

    private void open(Outcome found) {
        working.setText(OutcomePage.inWords(found));
        Shell window = OutcomePage.openWindow(getShell(), found.title(), found, document.suggestion());
        Label notice = Widgets.paragraph(window, Messages.DETAIL_IS_OUT_OF_DATE.text(), 1);
        notice.setForeground(Widgets.ERROR);
        notice.moveAbove(null);
        Widgets.reveal(notice, false);
        runs.onChange(window, () -> {
            Widgets.reveal(
                    notice,
                    !runs.isCurrent(outcome.id()) || !runs.outcome(outcome.id()).equals(Optional.of(outcome)));
            window.layout();
        });
    }

    private void makeCrackGrowth() {
        // Later, since showing the new analysis disposes of the button that is still handling its event.
        withDetail((name, detail) -> getDisplay()
                .asyncExec(() -> document.create(new CrackGrowthEdit(document.study(), detail, name)::add)));
    }

    private void export(String ending, Supplier<byte[]> content) {
        Shell shell = getShell();
        Dialogs.fileToWrite(shell, document.suggestion().resolveSibling("ranked"), ending)
                .ifPresent(file -> Dialogs.attempt(shell, Messages.TABLE_WAS_NOT_EXPORTED.text(), () -> {
                    if (!runs.isCurrent(outcome.id())) {
                        throw new InputException(Messages.LIST_IS_OUT_OF_DATE.text());
                    }
                    StudyPaths.checkNotData(file, document.study(), document.catalog(), document.folder());
                    SafeFiles.write(file, content.get());
                }));
    }
}
