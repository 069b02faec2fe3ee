package org.beachmark.ui.editors.internal.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.StudyPaths;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Named;
import org.beachmark.model.internal.study.Study;
import org.beachmark.runtime.internal.Previews;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.files.DataFiles;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.common.command.BasicCommandStack;

/** An open study: its model, its file and its undo history. For the UI thread alone. */
public final class StudyDocument {
    private final Study study;
    private final Catalog catalog;
    private final BasicCommandStack history = new BasicCommandStack();
    private final ListenerList<Consumer<Object>> listeners = new ListenerList<>();
    private final ListenerList<BiConsumer<Named, String>> revealers = new ListenerList<>();
    private final Path untitled;
    private Optional<Path> file;
    private Path folder;
    private Optional<List<Object>> onDisk;
    private boolean unsaved;
    private Object lastOrigin = this;

    public StudyDocument(StudyInput input, Catalog catalog) {
        this.onDisk = input.file().map(Dependencies::stamp);
        this.study = StudyFile.load(input.source(), input.source().toString());
        this.file = input.file();
        this.folder = input.folder();
        this.untitled = Path.of(input.getName()).toAbsolutePath();
        this.unsaved = input.origin() == StudyInput.Origin.TEMPLATE || input.origin() == StudyInput.Origin.RECOVERY;
        this.catalog = catalog;
    }

    public Study study() {
        return study;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** Empty until it is first saved. */
    public Optional<Path> file() {
        return file;
    }

    /** Its file, or a name for one. */
    public Path suggestion() {
        return file.orElse(untitled);
    }

    public StudyEdits edits() {
        return new StudyEdits(study, catalog);
    }

    /** An analysis that uses an item, or is that item. */
    public Optional<AnalysisItem> userOf(Item item) {
        return study.getAnalyses().stream()
                .filter(analysis -> Dependencies.closure(analysis).contains(item))
                .findFirst();
    }

    /** Makes an item as one step of the undo history, and shows it. */
    public void create(Supplier<Item> making) {
        List<Item> made = new ArrayList<>();
        edit(() -> made.add(making.get()));
        made.forEach(item -> reveal(item, ""));
    }

    /** Asks the editor to show an item, and to put the cursor in a field unless that is empty. */
    public void reveal(Named named, String field) {
        revealers.forEach(listener -> listener.accept(named, field));
    }

    public void onReveal(BiConsumer<Named, String> listener) {
        revealers.add(listener);
    }

    /** Whether something else has written the file since it was read or saved. */
    public boolean changedOnDisk() {
        return file.filter(Files::exists).isPresent() && !onDisk.equals(file.map(Dependencies::stamp));
    }

    /** Keeps this study, which now differs from its file. */
    void acceptDisk() {
        unsaved |= changedOnDisk();
        onDisk = file.map(Dependencies::stamp);
        changed(lastOrigin);
    }

    /** Takes the file's content, as a step that can be undone. */
    void reload() {
        Optional<List<Object>> stamp = file.map(Dependencies::stamp);
        Study loaded = StudyFile.load(file.orElseThrow(), suggestion().toString());
        edit(() -> study.eClass()
                .getEAllStructuralFeatures()
                .forEach(feature -> study.eSet(
                        feature,
                        loaded.eGet(feature) instanceof List<?> list ? List.copyOf(list) : loaded.eGet(feature))));
        history.saveIsDone();
        unsaved = false;
        onDisk = stamp;
        changed(this);
    }

    public Path folder() {
        return folder;
    }

    /** Calls back after each change, with the control that made it by typing; otherwise with this document. */
    public void onChange(Consumer<Object> listener) {
        listeners.add(listener);
    }

    /** Changes the model as one step of the undo history. */
    public void edit(Runnable change) {
        type(this, change);
    }

    /** As {@link #edit}, but a run of keystrokes in one field is one step. Each change must set the whole text. */
    public void type(Object field, Runnable change) {
        if (field != this && field == lastOrigin && history.isSaveNeeded() && history.canUndo()) {
            history.undo();
        }
        history.execute(new org.eclipse.emf.edit.command.ChangeCommand(study) {
            @Override
            protected void doExecute() {
                change.run();
            }
        });
        changed(field);
    }

    public void undo() {
        history.undo();
        changed(this);
    }

    public void redo() {
        history.redo();
        changed(this);
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    public boolean isDirty() {
        return unsaved || history.isSaveNeeded();
    }

    /** Saves to its own file or to another. In another folder, the paths of its data files are rewritten. */
    public void saveTo(Path target) {
        Path from = folder;
        Path to = DataFiles.folderOf(target);
        StudyPaths.checkNotData(target, study, catalog, from);
        if (from.equals(to)) {
            StudyFile.save(study, target);
        } else {
            Study moved = Studies.copy(study);
            StudyPaths.move(moved, catalog, from, to);
            StudyFile.save(moved, target);
            StudyPaths.move(study, catalog, from, to);
            // An undo could bring back a path that means another file in the new folder.
            history.flush();
        }
        history.saveIsDone();
        Object origin = from.equals(to) ? lastOrigin : this;
        file = Optional.of(target);
        folder = to;
        unsaved = false;
        onDisk = file.map(Dependencies::stamp);
        changed(origin);
    }

    private void changed(Object origin) {
        lastOrigin = origin;
        listeners.forEach(listener -> listener.accept(origin));
    }

    /** For what the forms show of inputs that may be incomplete. */
    public Previews previews() {
        return new Previews(catalog(), folder());
    }
}
