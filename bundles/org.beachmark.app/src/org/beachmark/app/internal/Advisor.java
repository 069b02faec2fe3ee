package org.beachmark.app.internal;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.ui.editors.internal.StartingPoints;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the one window, and opens the study that the command line named or those last open. */
final class Advisor extends WorkbenchAdvisor {
    private static final int WIDTH = 1600;
    private static final int HEIGHT = 980;

    private final Optional<Path> study;

    Advisor(Optional<Path> study) {
        this.study = study;
    }

    @Override
    public void initialize(@Nullable IWorkbenchConfigurer configurer) {
        Objects.requireNonNull(configurer).setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "org.beachmark.app.perspective";
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(@Nullable IWorkbenchWindowConfigurer configurer) {
        return new WorkbenchWindowAdvisor(configurer) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                IWorkbenchWindowConfigurer window = getWindowConfigurer();
                window.setInitialSize(new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height - 30)));
                window.setTitle("Beachmark");
                window.setShowCoolBar(true);
                window.setShowStatusLine(false);
            }
        };
    }

    @Override
    public void postStartup() {
        StartingPoints.begin(page(), study);
        Shell shell = page().getWorkbenchWindow().getShell();
        shell.addListener(SWT.Activate, event -> shell.getDisplay().asyncExec(() -> regainFocus(shell)));
    }

    /** The field that had the focus may have gone while a dialog was open. Without a focus, no key would work. */
    private static void regainFocus(Shell shell) {
        if (!shell.isDisposed() && shell.getDisplay().getActiveShell() == shell) {
            Control focus = shell.getDisplay().getFocusControl();
            IWorkbenchPart part = page().getActivePart();
            if ((focus == null || focus == shell) && part != null) {
                part.setFocus();
            }
        }
    }

    @Override
    public boolean preShutdown() {
        StartingPoints.end(page());
        return true;
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }
}
