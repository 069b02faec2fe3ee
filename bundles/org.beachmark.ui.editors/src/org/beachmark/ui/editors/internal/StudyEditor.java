package org.beachmark.ui.editors.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.Registry;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Item;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyGuard;
import org.beachmark.ui.editors.internal.document.StudyInput;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.forms.ItemForm;
import org.beachmark.ui.editors.internal.tree.StudyTree;
import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** The editor of one study: its tree, and the selected item's form. The views show its results and problems. */
public final class StudyEditor extends EditorPart implements ISaveablePart2 {
    private static final String ID = "org.beachmark.ui.editors.study";

    private @Nullable StudyDocument document;
    private @Nullable OpenStudy study;
    private Runnable focus = () -> {};

    /** Opens a study, or turns to it if it is open. A file that cannot be read is reported in a dialog. */
    public static void open(IWorkbenchPage page, Path file) {
        open(page, StudyInput.of(DataFiles.folderOf(file).resolve(file.getFileName())));
    }

    static void open(IWorkbenchPage page, StudyInput input) {
        Dialogs.attempt(page.getWorkbenchWindow().getShell(), Messages.STUDY_CANNOT_BE_OPENED.text(), () -> {
            StudyFile.load(input.source(), input.source().toString());
            try {
                page.openEditor(
                        input.unlike(
                                OpenStudy.all().stream().map(OpenStudy::title).toList()),
                        ID);
                input.file().ifPresent(Settings::addRecent);
            } catch (PartInitException e) {
                throw new InputException(input.source() + ": " + e.getMessage());
            }
        });
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        try {
            document = new StudyDocument((StudyInput) input, Registry.catalog());
        } catch (InputException e) {
            throw new PartInitException(e.getMessage(), e);
        }
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        OpenStudy open = OpenStudy.of(document(), parent);
        study = open;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        new StudyGuard(parent, document(), (StudyInput) getEditorInput(), open.runs()::review);
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        StudyTree tree = new StudyTree(sash, document());
        ItemForm form = new ItemForm(sash, open);
        Settings.remember(sash, "tree", 30, 70);
        getSite().setSelectionProvider(tree.selection());
        tree.onSelect(selected -> {
            document().select(selected);
            if (selected instanceof Item item) {
                showResultOf(item);
            }
            form.show(selected);
        });
        document().onReveal(parent, place -> {
            if (getSite().getPage().getActivePart() != this && !place.field().isEmpty()) {
                getSite().getPage().activate(this);
            }
            tree.select(place.named());
            form.focus(place.field());
        });
        List<AnalysisItem> analyses = document().study().getAnalyses();
        tree.select(analyses.isEmpty() ? document().study() : analyses.get(0));
        focus = tree::setFocus;
        document().onChange(parent, origin -> {
            firePropertyChange(IEditorPart.PROP_DIRTY);
            Commands.refresh();
        });
        InstalledPlugins.follow(parent, document());
    }

    /** An item without a result of its own leaves the result on show if that rests on it. */
    private void showResultOf(Item item) {
        StudyRuns runs = study().runs();
        if (runs.items().contains(item)) {
            runs.show(item.getId());
        } else if (runs.shown()
                .filter(shown -> Dependencies.closure(shown).contains(item))
                .isEmpty()) {
            document().usersOf(item).findFirst().ifPresent(user -> runs.show(user.getId()));
        }
    }

    @Override
    public int promptToSaveOnClose() {
        int answer = Dialogs.ask(
                getSite().getShell(),
                Messages.SAVE_CHANGES_TO.text(getPartName()),
                Messages.SAVE.text(),
                Messages.DO_NOT_SAVE.text());
        return List.of(CANCEL, YES, NO).get(answer + 1);
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        boolean saved =
                document().file().map(file -> mayReplace(file) && saveTo(file)).orElseGet(this::saveAs);
        if (!saved && monitor != null) {
            // Keeps the editor open if this save was on the way to closing it.
            monitor.setCanceled(true);
        }
    }

    private boolean mayReplace(Path file) {
        return !document().changedOnDisk()
                || Dialogs.confirm(
                        getSite().getShell(),
                        Messages.HAS_CHANGED_ON_DISK_SINCE_IT_WAS.text(file),
                        Messages.REPLACE.text());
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

    /** What writes its report. */
    public ReportWriter reports() {
        return new ReportWriter(getEditorSite(), study());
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

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return type == OpenStudy.class ? type.cast(study) : super.getAdapter(type);
    }

    private StudyDocument document() {
        return Objects.requireNonNull(document);
    }

    /** The study that it edits. */
    public OpenStudy study() {
        return Objects.requireNonNull(study);
    }
}
