package org.beachmark.ui.editors.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.Registry;
import org.beachmark.engine.internal.StudyPaths;
import org.beachmark.engine.internal.StudyRunner;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Study;
import org.beachmark.report.internal.JsonReport;
import org.beachmark.report.internal.Report;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyGuard;
import org.beachmark.ui.editors.internal.document.StudyInput;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.forms.ItemForm;
import org.beachmark.ui.editors.internal.results.ProblemList;
import org.beachmark.ui.editors.internal.results.ResultsPane;
import org.beachmark.ui.editors.internal.tree.StudyTree;
import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;

/** The editor of one study: its tree and problems, the selected item's form, and the results. */
public final class StudyEditor extends EditorPart implements OpenStudy {
    private static final String ID = "org.beachmark.ui.editors.study";

    private @Nullable StudyDocument document;
    private @Nullable StudyRuns runs;
    private Runnable focus = () -> {};

    /** Opens a study, or turns to it if it is open. A file that cannot be read is reported in a dialog. */
    public static void open(IWorkbenchPage page, Path file) {
        open(page, StudyInput.of(DataFiles.folderOf(file).resolve(file.getFileName())));
    }

    static void open(IWorkbenchPage page, StudyInput input) {
        Dialogs.attempt(page.getWorkbenchWindow().getShell(), Messages.STUDY_CANNOT_BE_OPENED.text(), () -> {
            StudyFile.load(input.source(), input.source().toString());
            try {
                page.openEditor(input, ID);
                input.file().ifPresent(Settings::addRecent);
            } catch (PartInitException e) {
                throw new InputException(input.source() + ": " + e.getMessage());
            }
        });
    }

    /** The editors of the studies that are open. */
    public static List<StudyEditor> all() {
        return OpenStudy.all().stream().map(StudyEditor.class::cast).toList();
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        try {
            StudyDocument opened = new StudyDocument((StudyInput) input, Registry.catalog());
            document = opened;
            runs = new StudyRuns(opened, site.getWorkbenchWindow().getShell().getDisplay());
        } catch (InputException e) {
            throw new PartInitException(e.getMessage(), e);
        }
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        new StudyGuard(parent, document(), (StudyInput) getEditorInput(), runs()::review);
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        SashForm left = new SashForm(sash, SWT.VERTICAL);
        StudyTree tree = new StudyTree(left, document());
        new ProblemList(left, document(), runs(), document()::reveal);
        ItemForm form = new ItemForm(sash, document(), runs());
        new ResultsPane(sash, document(), runs(), this::saveReport);
        Settings.remember(left, "problems", 70, 30);
        Settings.remember(sash, "panes", 18, 33, 49);
        tree.onSelect(selected -> {
            form.show(selected);
            if (selected instanceof Item item
                    && runs().shown()
                            .filter(shown -> shown != item
                                    && Dependencies.closure(shown).contains(item)
                                    && !(item instanceof AnalysisItem))
                            .isEmpty()) {
                Optional.of(item)
                        .filter(runs().items()::contains)
                        .or(() -> document().userOf(item))
                        .ifPresent(owner -> runs().show(owner.getId()));
            }
        });
        document().onReveal((named, field) -> {
            tree.select(named);
            form.focus(field);
        });
        tree.select(
                document().study().getAnalyses().isEmpty()
                        ? document().study()
                        : document().study().getAnalyses().get(0));
        focus = tree::setFocus;
        sash.addListener(SWT.Dispose, event -> runs().close());
        document().onChange(origin -> firePropertyChange(PROP_DIRTY));
        bindHistory(ActionFactory.UNDO, document()::undo, document()::canUndo);
        bindHistory(ActionFactory.REDO, document()::redo, document()::canRedo);
    }

    private void bindHistory(ActionFactory command, Runnable step, BooleanSupplier possible) {
        Action action = new Action() {
            @Override
            public void run() {
                step.run();
            }
        };
        action.setEnabled(false);
        document().onChange(origin -> action.setEnabled(possible.getAsBoolean()));
        getEditorSite()
                .getService(IHandlerService.class)
                .activateHandler(command.getCommandId(), new org.eclipse.jface.commands.ActionHandler(action));
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        boolean saved = document()
                .file()
                .map(file -> (!document().changedOnDisk()
                                || MessageDialog.openQuestion(
                                        getSite().getShell(),
                                        Messages.REPLACE.text(),
                                        Widgets.literal(Messages.HAS_CHANGED_ON_DISK_SINCE_IT_WAS.text(file))))
                        && saveTo(file))
                .orElseGet(this::saveAs);
        if (!saved && monitor != null) {
            // Keeps the editor open if this save was on the way to closing it.
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        saveAs();
    }

    private boolean saveAs() {
        return Dialogs.fileToWrite(getSite().getShell(), document().suggestion(), StudyFile.EXTENSION)
                .filter(this::saveTo)
                .isPresent();
    }

    /** Saves the study under a name, and says whether it could. If not, a dialog has said why and the edits stand. */
    public boolean saveTo(Path file) {
        return Dialogs.attempt(getSite().getShell(), Messages.STUDY_WAS_NOT_SAVED.text(), () -> {
            IEditorPart other = getSite().getPage().findEditor(StudyInput.of(file));
            if (other != null && other != this && !document().file().equals(Optional.of(file))) {
                throw new InputException(Messages.IS_OPEN_IN_ANOTHER_EDITOR_CLOSE.text(file));
            }
            document().saveTo(file);
            setInputWithNotify(StudyInput.of(file));
            setPartName(getEditorInput().getName());
            Settings.addRecent(file);
        });
    }

    void saveReport() {
        if (Dialogs.attempt(getSite().getShell(), Messages.NO_REPORT_WAS_WRITTEN.text(), this::wholeOutcome)) {
            Dialogs.fileToWrite(getSite().getShell(), document().suggestion(), ".pdf", ".html", ".json")
                    .ifPresent(this::writeReport);
        }
    }

    private StudyOutcome wholeOutcome() {
        runs().review();
        if (runs().items().isEmpty() || runs().current().size() < runs().items().size()) {
            throw new InputException(Messages.NOT_EVERY_RESULT_IS_UP_TO_DATE.text());
        }
        return StudyRunner.outcomeOf(document().study(), runs().current());
    }

    /** Writes the report in the background: PDF, HTML or JSON, by the file's ending. */
    public void writeReport(Path file) {
        Shell shell = getSite().getShell();
        Display display = shell.getDisplay();
        Dialogs.attempt(shell, Messages.NO_REPORT_WAS_WRITTEN.text(), () -> {
            StudyOutcome outcome = wholeOutcome();
            Study study = Studies.copy(document().study());
            Catalog catalog = document().catalog();
            Path folder = document().folder();
            StudyPaths.checkNotData(file, study, catalog, folder);
            Job.createSystem(Messages.WRITING_REPORT.text(), (ICoreRunnable) monitor -> {
                        try {
                            SafeFiles.write(
                                    file,
                                    file.toString().endsWith(".json")
                                            ? JsonReport.of(outcome).getBytes(StandardCharsets.UTF_8)
                                            : Report.bytes(
                                                    outcome.with(Dependencies.checksums(study, catalog, folder)),
                                                    file.toString()));
                            display.asyncExec(() -> getEditorSite()
                                    .getActionBars()
                                    .getStatusLineManager()
                                    .setMessage(Messages.WROTE.text(file)));
                        } catch (RuntimeException e) {
                            display.asyncExec(() -> MessageDialog.openError(
                                    shell,
                                    Messages.NO_REPORT_WAS_WRITTEN.text(),
                                    Widgets.literal(Studies.text(e.getMessage()))));
                        }
                    })
                    .schedule();
        });
    }

    @Override
    public boolean isDirty() {
        StudyDocument opened = document;
        return opened != null && opened.isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    StudyDocument document() {
        return Objects.requireNonNull(document);
    }

    @Override
    public StudyRuns runs() {
        return Objects.requireNonNull(runs);
    }

    @Override
    public String title() {
        return getPartName();
    }
}
