package org.beachmark.ui.editors.internal.tree;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.beachmark.engine.internal.StudyPaths;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Exploration;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyEdits;
import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;

/** What can be done to the items of the tree: by its buttons, its menu, its keys, and by dragging. */
record TreeActions(StudyDocument document, TreeViewer viewer, Runnable rename) {
    /** What was last copied, in any study of this window. */
    private static final AtomicReference<Optional<Copied>> CLIPBOARD = new AtomicReference<>(Optional.empty());

    private static final int MOST_NAMED = 10;

    /** An item within a copy of its whole study. */
    private record Copied(Item item, StudyDocument source, Path folder) {}

    void install(ToolBar tools) {
        Widgets.menuTool(tools, Messages.ADD.text(), this::additions);
        Widgets.menuTool(tools, Messages.EDIT.text(), this::changes);
        Menu menu = new Menu(viewer.getTree());
        menu.addListener(SWT.Show, event -> {
            Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
            additions(Widgets.submenu(menu, Messages.ADD.text()));
            changes(menu);
        });
        viewer.getTree().setMenu(menu);
        viewer.getTree().addListener(SWT.KeyDown, event -> {
            switch (event.stateMask | event.keyCode) {
                case SWT.DEL -> delete();
                case SWT.F2 -> rename.run();
                default -> shortcut(event);
            }
        });
        enableDragging();
    }

    private void shortcut(Event event) {
        if (event.stateMask == SWT.MOD1) {
            Map.<Integer, Runnable>of((int) 'c', this::copy, (int) 'v', this::paste, (int) 'd', this::duplicate)
                    .getOrDefault(event.keyCode, () -> {})
                    .run();
        }
    }

    private Optional<Item> selected() {
        return viewer.getStructuredSelection().getFirstElement() instanceof Item item
                ? Optional.of(item)
                : Optional.empty();
    }

    private void additions(Menu menu) {
        StudyEdits edits = document.edits();
        Map<Slot, String> kinds = new LinkedHashMap<>();
        kinds.put(Slot.METHOD, Messages.ANALYSIS.text());
        kinds.put(Slot.GROWTH_LAW, Messages.MATERIAL.text());
        kinds.put(Slot.JOINT_TYPE, Messages.JOINT_BY_ITS_TYPE.text());
        kinds.put(Slot.GEOMETRY, Messages.JOINT_BY_ITS_CRACK.text());
        kinds.put(Slot.CURVE, Messages.JOINT_BY_ITS_DESIGN_CURVE.text());
        kinds.put(Slot.LOADING, Messages.LOADING.text());
        kinds.put(Slot.TESTS, Messages.TESTS.text());
        kinds.forEach((slot, name) -> {
            Menu entries = Widgets.submenu(menu, name);
            document.catalog()
                    .entries(slot)
                    .forEach(entry ->
                            Widgets.entry(entries, entry.label(), () -> document.create(() -> edits.add(slot, entry))));
        });
        Optional<AnalysisItem> analysis = selected()
                .flatMap(item ->
                        item instanceof Exploration known ? Optional.of(known.getAnalysis()) : document.userOf(item))
                .or(() -> document.study().getAnalyses().stream().findFirst());
        new MenuItem(menu, SWT.SEPARATOR);
        Widgets.entry(
                        menu,
                        Messages.SWEEP.text(),
                        () -> document.create(() -> edits.explore(
                                StudyPackage.Literals.SWEEP, analysis.orElseThrow(), Messages.SWEEP.text())))
                .setEnabled(analysis.isPresent());
        Widgets.entry(
                        menu,
                        Messages.SOLVE_FOR_INPUT.text(),
                        () -> document.create(() -> edits.explore(
                                StudyPackage.Literals.SOLVE, analysis.orElseThrow(), Messages.SOLVE.text())))
                .setEnabled(analysis.isPresent());
        Widgets.entry(
                        menu,
                        Messages.RELIABILITY_OR_INSPECTION_PLAN.text(),
                        () -> document.create(() -> edits.reliability(analysis.orElseThrow())))
                .setEnabled(analysis.isPresent());
        String structure = ItemKind.STRUCTURE.label();
        Widgets.entry(
                        menu,
                        structure,
                        () -> document.create(() ->
                                edits.explore(StudyPackage.Literals.STRUCTURE, analysis.orElseThrow(), structure)))
                .setEnabled(analysis.isPresent());
    }

    private void changes(Menu menu) {
        boolean item = selected().isPresent();
        Widgets.entry(menu, Messages.RENAME_F2.text(), rename);
        Widgets.entry(menu, Messages.DUPLICATE_CTRL_D.text(), this::duplicate).setEnabled(item);
        Widgets.entry(menu, Messages.COPY_CTRL_C.text(), this::copy).setEnabled(item);
        Widgets.entry(menu, Messages.PASTE_CTRL_V.text(), this::paste)
                .setEnabled(CLIPBOARD.get().isPresent());
        Widgets.entry(menu, Messages.DELETE_DEL.text(), this::delete).setEnabled(item);
    }

    private void duplicate() {
        selected().ifPresent(item -> document.create(() -> document.edits().copyIn(item, false)));
    }

    private void delete() {
        selected().filter(this::mayDelete).ifPresent(item -> {
            document.edit(() -> document.edits().delete(item));
            document.reveal(document.study(), "");
        });
    }

    /** Asks first if other items would lose it, or go with it. */
    private boolean mayDelete(Item item) {
        List<String> users = document.usersOf(item)
                .filter(user -> user != item)
                .map(Studies::title)
                .toList();
        String named = users.stream().limit(MOST_NAMED).collect(Collectors.joining("\n"))
                + (users.size() > MOST_NAMED ? "\n…" : "");
        Messages question = item instanceof AnalysisItem ? Messages.THESE_GO_WITH_IT : Messages.THESE_USE_IT;
        return users.isEmpty()
                || Dialogs.confirm(
                        viewer.getTree().getShell(), question.text(Studies.title(item), named), Messages.DELETE.text());
    }

    private void copy() {
        selected().ifPresent(item -> CLIPBOARD.set(Optional.of(copied(item))));
    }

    private Copied copied(Item item) {
        return new Copied(twin(item, Studies.copy(document.study())).orElseThrow(), document, document.folder());
    }

    private static Optional<Item> twin(Item item, Study study) {
        return Studies.items(study).stream()
                .filter(other -> other.getId().equals(item.getId()) && other.eClass() == item.eClass())
                .findFirst();
    }

    private void paste() {
        CLIPBOARD.get().ifPresent(this::paste);
    }

    private void paste(Copied copied) {
        Study moved = Studies.copy((Study) copied.item().eContainer());
        Dialogs.attempt(viewer.getTree().getShell(), Messages.NOTHING_WAS_PASTED.text(), () -> {
            StudyPaths.move(moved, document.catalog(), copied.folder(), document.folder());
            Item item = twin(copied.item(), moved).orElseThrow();
            // At home, an item that is still as it was copied is duplicated, and shares what it refers to.
            Optional<Item> original = twin(item, document.study())
                    .filter(found -> copied.source() == document && EcoreUtil.equals(found, item));
            document.create(() -> document.edits().copyIn(original.orElse(item), original.isEmpty()));
        });
    }

    private void enableDragging() {
        LocalSelectionTransfer transfer = LocalSelectionTransfer.getTransfer();
        viewer.addDragSupport(DND.DROP_MOVE, new Transfer[] {transfer}, new DragSourceAdapter() {
            @Override
            @NonNullByDefault({})
            public void dragStart(DragSourceEvent event) {
                event.doit = selected().isPresent();
                selected()
                        .ifPresent(item -> transfer.setSelection(new StructuredSelection(List.of(item, copied(item)))));
            }
        });
        viewer.addDropSupport(DND.DROP_MOVE, new Transfer[] {transfer}, new Drop());
    }

    /** Within a study a drop orders items of one kind, or gives one to an analysis. From another study it copies. */
    @NonNullByDefault({})
    private final class Drop extends ViewerDropAdapter {
        Drop() {
            super(viewer);
            setFeedbackEnabled(false);
        }

        private List<?> dragged() {
            return LocalSelectionTransfer.getTransfer().getSelection() instanceof IStructuredSelection selection
                    ? selection.toList()
                    : List.of();
        }

        @Override
        public boolean validateDrop(Object target, int operation, TransferData type) {
            return dragged().size() == 2
                    && dragged().get(0) instanceof Item item
                    && (item.eContainer() != document.study()
                            || target instanceof Item onto
                                    && onto != item
                                    && (onto.eClass() == item.eClass()
                                            || StudyEdits.link(item, onto).isPresent()));
        }

        @Override
        public boolean performDrop(Object data) {
            Item item = (Item) Objects.requireNonNull(dragged().get(0));
            if (item.eContainer() == document.study() && getCurrentTarget() instanceof Item onto) {
                document.edit(() -> document.edits().drop(item, onto));
                document.reveal(onto instanceof AnalysisItem ? onto : item, "");
            } else {
                paste((Copied) Objects.requireNonNull(dragged().get(1)));
            }
            return true;
        }
    }
}
