package org.beachmark.ui.editors.internal.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.StudyPaths;
import org.beachmark.model.internal.ItemProviders;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Named;
import org.beachmark.model.internal.study.Study;
import org.beachmark.runtime.internal.Previews;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.files.DataFiles;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Widget;

/** An open study: its model in an editing domain, its file and its undo history. For the UI thread alone. */
public final class StudyDocument {
    /** A wish to see an item, with the cursor in a field unless that is empty. */
    public record Place(Named named, String field) {}

    private final Study study;
    private final ItemProviders providers = new ItemProviders();
    private final BasicCommandStack history = new BasicCommandStack();
    private final EditingDomain domain = new AdapterFactoryEditingDomain(providers, history);
    private final Listeners<Object> listeners = new Listeners<>();
    private final Listeners<Place> revealers = new Listeners<>();
    private final Path untitled;
    private Set<Named> touching = new LinkedHashSet<>();
    private Set<Named> touched = Set.of();
    private Catalog catalog;
    private Optional<Path> file;
    private Path folder;
    private String onDisk;
    private boolean unsaved;
    private Object lastOrigin = this;
    private Named selected;

    public StudyDocument(StudyInput input, Catalog catalog) {
        this.file = input.file();
        this.onDisk = input.stamp().orElseGet(this::stamp);
        this.study = StudyFile.load(input.source(), input.source().toString());
        this.folder = input.folder();
        this.untitled = Path.of(input.getName()).toAbsolutePath();
        this.unsaved = input.origin() == StudyInput.Origin.TEMPLATE || input.origin() == StudyInput.Origin.RECOVERY;
        this.catalog = catalog;
        this.selected = study;
        if (input.origin() == StudyInput.Origin.TEMPLATE) {
            Templates.adopt(study, input.source().getFileName().toString().replace(StudyFile.EXTENSION, ""));
        }
        domain.getResourceSet().getResources().add(study.eResource());
        study.eAdapters().add(new Touches());
    }

    public Study study() {
        return study;
    }

    public ItemProviders providers() {
        return providers;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** After a plug-in has come, gone or changed. */
    public void use(Catalog installed) {
        catalog = installed;
        changed(this);
    }

    /** Empty until it is first saved. */
    public Optional<Path> file() {
        return file;
    }

    /** Its file, or a name for one. */
    public Path suggestion() {
        return file.orElse(untitled);
    }

    public Path folder() {
        return folder;
    }

    public StudyEdits edits() {
        return new StudyEdits(study, catalog);
    }

    /** For what the forms show of inputs that may be incomplete. */
    public Previews previews() {
        return new Previews(catalog, folder);
    }

    /** The items whose results rest on an item, itself among them if it has one. */
    public Stream<Item> usersOf(Item item) {
        return Dependencies.runnable(study).stream()
                .filter(user -> Dependencies.closure(user).contains(item));
    }

    /** An analysis that uses an item, or is that item. */
    public Optional<AnalysisItem> userOf(Item item) {
        return usersOf(item)
                .filter(AnalysisItem.class::isInstance)
                .map(AnalysisItem.class::cast)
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
        revealers.tell(new Place(named, field));
    }

    public void onReveal(Widget owner, Consumer<Place> listener) {
        revealers.add(owner, listener);
    }

    /** To be told whose form is on show. */
    public void select(Named named) {
        selected = named;
    }

    /** Whether something else has written the file since it was read or saved. */
    public boolean changedOnDisk() {
        return file.filter(Files::exists).isPresent() && !onDisk.equals(stamp());
    }

    /** The stamp of the file that these edits started from. */
    String knownStamp() {
        return onDisk;
    }

    private String stamp() {
        return file.map(Path::toFile)
                .map(own -> own.lastModified() + " " + own.length())
                .orElse("");
    }

    /** Keeps this study, which now differs from its file. */
    void acceptDisk() {
        unsaved |= changedOnDisk();
        onDisk = stamp();
        changed(lastOrigin);
    }

    /** Takes the file's content, as a step that can be undone. */
    void reload() {
        String stamp = stamp();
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

    /** Calls back after each change, with the control that made it by typing; otherwise with this document. */
    public void onChange(Widget owner, Consumer<Object> listener) {
        listeners.add(owner, listener);
    }

    /** The items that the last change altered, added or removed, and the study if its own fields changed. */
    public Set<Named> touched() {
        return touched;
    }

    /** Changes the model as one step of the undo history. */
    public void edit(Runnable change) {
        type(this, study, change);
    }

    /**
     * As {@link #edit}, but a run of keystrokes in one field is one step. Each change must set the whole text, and stay
     * within its owner.
     */
    public void type(Object field, Named owner, Runnable change) {
        if (field != this && field == lastOrigin && history.isSaveNeeded() && history.canUndo()) {
            history.undo();
        }
        history.execute(new ChangeCommand(owner) {
            @Override
            protected void doExecute() {
                change.run();
            }
        });
        changed(field);
    }

    public void undo() {
        history.undo();
        showStep();
    }

    public void redo() {
        history.redo();
        showStep();
    }

    /** Nothing may change out of sight. */
    private void showStep() {
        List<Named> present = touching.stream()
                .filter(named -> named == study || named.eContainer() == study)
                .toList();
        changed(this);
        if (!present.isEmpty() && !present.contains(selected)) {
            reveal(present.get(0), "");
        }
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
        onDisk = stamp();
        changed(origin);
    }

    private void changed(Object origin) {
        lastOrigin = origin;
        touched = touching;
        touching = new LinkedHashSet<>();
        listeners.tell(origin);
    }

    /** Notes the item in which each change to the model falls. */
    @NonNullByDefault({})
    private final class Touches extends EContentAdapter {
        @Override
        public void notifyChanged(Notification change) {
            super.notifyChanged(change);
            if (change.isTouch() || !(change.getNotifier() instanceof EObject part)) {
                return;
            }
            if (part == study && change.getFeature() instanceof EReference) {
                Stream.of(change.getNewValue(), change.getOldValue())
                        .<Object>flatMap(
                                value -> value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
                        .filter(Item.class::isInstance)
                        .forEach(item -> touching.add((Item) item));
            } else {
                note(part);
            }
        }

        private void note(EObject part) {
            if (part instanceof Named named) {
                touching.add(named);
            } else if (part != null) {
                note(part.eContainer());
            }
        }
    }
}
