package org.beachmark.ui.editors.internal.tree;

import java.util.List;
import java.util.function.Consumer;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Named;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.widgets.Icons;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;

/** The study and its items, in the order of the file. */
public final class StudyTree {
    private final TreeViewer viewer;
    private final Study study;

    public StudyTree(Composite parent, StudyDocument document) {
        study = document.study();
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        ToolBar tools = new ToolBar(root, SWT.FLAT | SWT.RIGHT);
        viewer = new TreeViewer(root, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(60, 60).applyTo(viewer.getTree());
        new TreeActions(
                        document,
                        viewer,
                        () -> document.reveal(
                                viewer.getStructuredSelection().getFirstElement() instanceof Named named
                                        ? named
                                        : study,
                                StudyPackage.Literals.NAMED__NAME.getName()))
                .install(tools);
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(new Labels(new LocalResourceManager(JFaceResources.getResources(), viewer.getTree())));

        viewer.setInput(List.of(study));
        viewer.expandAll();
        document.onChange(origin -> {
            viewer.refresh();
            viewer.expandAll();
            // An undo may have taken the selected item away.
            if (viewer.getSelection().isEmpty()) {
                select(study);
            }
        });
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

    @NonNullByDefault({})
    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return parent instanceof Study root ? Studies.items(root).toArray() : new Object[0];
        }

        @Override
        public Object getParent(Object element) {
            return ((EObject) element).eContainer();
        }

        @Override
        public boolean hasChildren(Object element) {
            return getChildren(element).length > 0;
        }
    }

    @NonNullByDefault({})
    private static final class Labels extends ColumnLabelProvider {
        private final ResourceManager images;

        Labels(ResourceManager images) {
            this.images = images;
        }

        @Override
        public String getText(Object element) {
            return element instanceof Named named ? Studies.title(named) : "";
        }

        @Override
        public Image getImage(Object element) {
            return images.get(Icons.of(element instanceof Item item ? Studies.kind(item) : "study"));
        }
    }
}
