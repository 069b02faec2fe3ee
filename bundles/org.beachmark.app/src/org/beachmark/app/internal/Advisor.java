package org.beachmark.app.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.beachmark.ui.editors.internal.StartingPoints;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the one window, and opens the study that the command line named. */
final class Advisor extends WorkbenchAdvisor {
    private static final int WIDTH = 1440;
    private static final int HEIGHT = 900;
    private static final int SMALLEST = 300;

    private final Optional<Path> study;

    Advisor(Optional<Path> study) {
        this.study = study;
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
                window.setInitialSize(new org.eclipse.swt.graphics.Point(
                        Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height - 30)));
                window.setTitle("Beachmark");
                window.setShowCoolBar(false);
                window.setShowStatusLine(true);
            }

            @Override
            public void postWindowCreate() {
                Shell shell = getWindowConfigurer().getWindow().getShell();
                int[] kept = Settings.numbers("window", 0, 0, 0, 0, 0);
                Rectangle bounds = new Rectangle(kept[0], kept[1], kept[2], kept[3]);
                // The screen that it was on may be gone.
                if (bounds.width >= SMALLEST
                        && bounds.height >= SMALLEST
                        && shell.getDisplay()
                                .getBounds()
                                .contains(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2)) {
                    shell.setBounds(bounds);
                    shell.setMaximized(kept[4] == 1);
                }
            }
        };
    }

    @Override
    public void postStartup() {
        StartingPoints.begin(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(), study);
    }

    @Override
    public boolean preShutdown() {
        keepBounds();
        return true;
    }

    private static void keepBounds() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            Rectangle bounds = window.getShell().getBounds();
            Settings.keep(
                    "window",
                    bounds.x,
                    bounds.y,
                    bounds.width,
                    bounds.height,
                    window.getShell().getMaximized() ? 1 : 0);
        }
    }
}
