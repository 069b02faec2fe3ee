package org.beachmark.app.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The editors over their problems on the left, and the results over their charts on the right. */
public final class Perspective implements IPerspectiveFactory {
    private static final String VIEWS = "org.beachmark.ui.editors.";

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        add(layout.createFolder("results", IPageLayout.RIGHT, 0.53f, layout.getEditorArea()), "results");
        add(layout.createFolder("charts", IPageLayout.BOTTOM, 0.48f, "results"), "chart");
        IFolderLayout below = layout.createFolder("problems", IPageLayout.BOTTOM, 0.8f, layout.getEditorArea());
        add(below, "problems");
        add(below, "progress");
    }

    /** A view, and the place where further ones like it open. */
    private static void add(IFolderLayout folder, String view) {
        folder.addView(VIEWS + view);
        folder.addPlaceholder(VIEWS + view + ":*");
    }
}
