package org.beachmark.ui.editors.internal;

import java.nio.file.Path;
import java.util.Arrays;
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
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands of the menus that are the product's own. Each has its handler, which plugin.xml names. */
public abstract class Commands extends AbstractHandler {
    abstract void run(IWorkbenchPage page);

    @Override
    @NonNullByDefault({})
    public final Object execute(ExecutionEvent event) {
        run(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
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

    /** Runs the study in front. */
    public static final class Run extends Commands {
        @Override
        void run(IWorkbenchPage page) {
            if (page.getActiveEditor() instanceof StudyEditor editor) {
                editor.runs().start();
            }
        }
    }

    /** Saves a report of the study in front. */
    public static final class Report extends Commands {
        @Override
        void run(IWorkbenchPage page) {
            if (page.getActiveEditor() instanceof StudyEditor editor) {
                editor.saveReport();
            }
        }
    }

    /** Lists the design curves. */
    public static final class Curves extends Commands {
        @Override
        void run(IWorkbenchPage page) {
            curves(page.getWorkbenchWindow().getShell());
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

    private static void curves(Shell parent) {
        Shell shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText(Messages.DESIGN_CURVES.text());
        GridLayoutFactory.swtDefaults().applyTo(shell);
        OutcomePage.create(
                shell, CurveListing.of(Registry.catalog()), Path.of("curves").toAbsolutePath(), "", tab -> {});
        shell.setSize(720, 640);
        shell.open();
    }
}
