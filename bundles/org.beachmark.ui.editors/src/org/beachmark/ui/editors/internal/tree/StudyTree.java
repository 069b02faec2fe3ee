package org.beachmark.ui.editors.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Named;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.widgets.Icons;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.IViewerNotification;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;

/** The study and its items, in the order of the file, as their item providers give them. */
public final class StudyTree {
    private final TreeViewer viewer;
    private final StudyDocument document;
    /** What the providers have told during an edit, in the midst of which the model may be half made. */
    private final List<IViewerNotification> pending = new ArrayList<>();

    public StudyTree(Composite parent, StudyDocument document) {
        this.document = document;
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        ToolBar tools = new ToolBar(root, SWT.FLAT | SWT.RIGHT);
        viewer = new TreeViewer(root, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setUseHashlookup(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(60, 60).applyTo(viewer.getTree());
        new TreeActions(document, viewer, this::rename).install(tools);
        AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(document.providers());
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), viewer.getTree());
        viewer.setContentProvider(new Content(items));
        viewer.setLabelProvider(ColumnLabelProvider.createTextImageProvider(
                items::getText, element -> images.get(Icons.of(String.valueOf(items.getImage(element))))));
        viewer.setInput(List.of(document.study()));
        viewer.expandAll();
        document.providers().addListener(change -> pending.add((IViewerNotification) change));
        document.onChange(root, origin -> follow());
    }

    private void rename() {
        document.reveal(
                viewer.getStructuredSelection().getFirstElement() instanceof Named named ? named : document.study(),
                StudyPackage.Literals.NAMED__NAME.getName());
    }

    private void follow() {
        List<IViewerNotification> changes = List.copyOf(pending);
        pending.clear();
        if (changes.stream().anyMatch(IViewerNotification::isContentRefresh)) {
            viewer.refresh(document.study(), false);
            viewer.expandToLevel(document.study(), 1);
        }
        changes.stream()
                .map(IViewerNotification::getElement)
                .distinct()
                .forEach(element -> viewer.update(element, null));
        // An undo may have taken the selected item away.
        if (viewer.getSelection().isEmpty()) {
            select(document.study());
        }
    }

    /** What the views of the workbench follow. */
    public ISelectionProvider selection() {
        return viewer;
    }

    public void onSelect(Consumer<Named> listener) {
        viewer.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Named selected) {
                listener.accept(selected);
            }
        });
    }

    public void select(Named named) {
        viewer.setSelection(new StructuredSelection(named), true);
    }

    public void setFocus() {
        viewer.getTree().setFocus();
    }

    /** Joins JFace to the item providers. */
    @NonNullByDefault({})
    private record Content(AdapterFactoryItemDelegator items) implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return items.getChildren(parent).toArray();
        }

        @Override
        public Object getParent(Object element) {
            return element instanceof Item ? items.getParent(element) : null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return items.hasChildren(element);
        }
    }
}
