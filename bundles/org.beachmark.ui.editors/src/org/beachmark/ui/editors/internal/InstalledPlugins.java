package org.beachmark.ui.editors.internal;

import org.beachmark.engine.internal.Registry;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.IRegistryEventListener;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Gives an open study the new catalog whenever a plug-in comes, goes or is replaced. */
@NonNullByDefault({})
final class InstalledPlugins implements IRegistryEventListener {
    /** A plug-in that is replaced goes and comes, with an event for each. */
    private static final int SETTLE_MILLIS = 100;

    private final Display display;
    private final Runnable renew;

    private InstalledPlugins(Display display, Runnable renew) {
        this.display = display;
        this.renew = renew;
    }

    static void follow(Widget owner, StudyDocument document) {
        InstalledPlugins listener = new InstalledPlugins(owner.getDisplay(), () -> {
            if (!owner.isDisposed()) {
                document.use(Registry.catalog());
            }
        });
        Platform.getExtensionRegistry().addListener(listener);
        owner.addListener(SWT.Dispose, event -> Platform.getExtensionRegistry().removeListener(listener));
    }

    @Override
    public void added(IExtension[] extensions) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> display.timerExec(SETTLE_MILLIS, renew));
        }
    }

    @Override
    public void removed(IExtension[] extensions) {
        added(extensions);
    }

    @Override
    public void added(IExtensionPoint[] points) {
        // A point brings no contribution.
    }

    @Override
    public void removed(IExtensionPoint[] points) {
        // Its extensions are told of by themselves.
    }
}
