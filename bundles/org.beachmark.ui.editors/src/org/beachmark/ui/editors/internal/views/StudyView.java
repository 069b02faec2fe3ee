package org.beachmark.ui.editors.internal.views;

import java.util.Optional;
import java.util.UUID;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.widgets.Icons;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;

/** A view that shows the study in front. It may be moved and opened again; a pinned one stays with its study. */
abstract class StudyView extends ViewPart {
    private Optional<Composite> root = Optional.empty();
    private Optional<OpenStudy> followed = Optional.empty();

    /** Fills an empty composite with one column. All that it makes goes when another study comes to the front. */
    abstract void fill(Composite parent, OpenStudy study);

    /** Whether it stays with its study while that is open. */
    boolean isPinned() {
        return false;
    }

    /** Told before it turns to another study, or to none. */
    void leave() {
        // Most views keep nothing of a study.
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Composite own = new Composite(parent, SWT.NONE);
        own.setLayout(new FillLayout());
        root = Optional.of(own);
        IPartListener2 parts = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                follow();
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                follow();
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                // The page still lists an editor while it closes.
                own.getDisplay().asyncExec(StudyView.this::follow);
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(parts);
        own.addListener(SWT.Dispose, event -> page.removePartListener(parts));
        addTool(tool(Messages.OPEN_ANOTHER_VIEW.text(), "another", IAction.AS_PUSH_BUTTON, this::openAnother));
        show(own, OpenStudy.in(page.getActiveEditor()));
    }

    static Action tool(String tip, String icon, int style, Runnable pushed) {
        Action action = new Action(tip, style) {
            @Override
            public void run() {
                pushed.run();
            }
        };
        action.setImageDescriptor(Icons.of(icon));
        return action;
    }

    void addTool(Action action) {
        getViewSite().getActionBars().getToolBarManager().add(action);
    }

    private void openAnother() {
        try {
            getSite().getPage().showView(getSite().getId(), UUID.randomUUID().toString(), IWorkbenchPage.VIEW_ACTIVATE);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    void follow() {
        root.filter(own -> !own.isDisposed()).ifPresent(own -> {
            Optional<OpenStudy> front = OpenStudy.in(getSite().getPage().getActiveEditor());
            boolean stays =
                    isPinned() && followed.filter(OpenStudy.all()::contains).isPresent();
            if (!stays && !front.equals(followed)) {
                leave();
                show(own, front);
            }
        });
    }

    private void show(Composite own, Optional<OpenStudy> study) {
        followed = study;
        Widgets.clear(own);
        Composite content = new Composite(own, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 4).spacing(4, 4).applyTo(content);
        study.ifPresentOrElse(
                open -> fill(content, open),
                () -> Widgets.paragraph(content, Messages.NO_STUDY_IS_IN_FRONT.text(), 1)
                        .setForeground(Widgets.QUIET));
        own.layout(true, true);
    }

    @Override
    public void setFocus() {
        root.ifPresent(Composite::setFocus);
    }
}
