package org.beachmark.ui.editors.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.beachmark.core.internal.Product;
import org.beachmark.engine.internal.Registry;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.runtime.internal.CurveListing;
import org.beachmark.ui.editors.internal.results.OutcomePage;
import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/** The commands that need no open study. Each has its handler, which plugin.xml names. */
public abstract class Commands extends AbstractHandler {
    abstract void run(IWorkbenchPage page);

    /** Asked of the window, since Eclipse's own record of the active part can be stale after a dialog. */
    static Optional<IWorkbenchPage> page() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .findFirst();
    }

    /** Makes the tool bar ask again which commands can run. */
    static void refresh() {
        PlatformUI.getWorkbench().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
    }

    @Override
    @NonNullByDefault({})
    public final Object execute(ExecutionEvent event) {
        page().ifPresent(this::run);
        return null;
    }

    /** Opens a study. */
    public static final class Open extends Commands {
        @Override
        void run(IWorkbenchPage page) {
            open(page);
        }
    }

    /** Shows the first page. */
    public static final class Welcome extends Commands {
        @Override
        void run(IWorkbenchPage page) {
            WelcomePage.open(page);
        }
    }

    /** Closes the tab in front. */
    public static final class Close extends Commands {
        @Override
        void run(IWorkbenchPage page) {
            page.closeEditor(page.getActiveEditor(), true);
        }
    }

    /** Puts the views back where they first were. */
    public static final class ResetLayout extends Commands {
        @Override
        void run(IWorkbenchPage page) {
            page.resetPerspective();
        }
    }

    /** Lists the design curves. */
    public static final class Curves extends Commands {
        @Override
        void run(IWorkbenchPage page) {
            OutcomePage.openWindow(
                    page.getWorkbenchWindow().getShell(),
                    Messages.DESIGN_CURVES.text(),
                    CurveListing.of(Registry.catalog()),
                    Path.of("curves").toAbsolutePath());
        }
    }

    /** Says what the product is. */
    public static final class About extends Commands {
        @Override
        void run(IWorkbenchPage page) {
            Shell shell = page.getWorkbenchWindow().getShell();
            new MessageDialog(
                    shell,
                    Messages.ABOUT_BEACHMARK.text(),
                    null,
                    Messages.BEACHMARK_FATIGUE.text(
                            Product.VERSION,
                            Runtime.version().feature(),
                            Widgets.literal(Settings.folder().toString())),
                    MessageDialog.NONE,
                    0,
                    Messages.CLOSE.text()) {
                @Override
                public Image getImage() {
                    return Arrays.stream(shell.getImages())
                            .filter(image -> image.getBounds().width == 48)
                            .findFirst()
                            .orElse(null);
                }
            }.open();
        }
    }

    static void open(IWorkbenchPage page) {
        Path folder =
                Settings.recent().stream().map(Path::getParent).findFirst().orElse(Path.of(""));
        Dialogs.fileToRead(page.getWorkbenchWindow().getShell(), folder, "*" + StudyFile.EXTENSION, "*")
                .ifPresent(file -> StudyEditor.open(page, file));
    }
}
