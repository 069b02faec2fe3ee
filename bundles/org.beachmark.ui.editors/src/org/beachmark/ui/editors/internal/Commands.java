package org.beachmark.ui.editors.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.beachmark.core.internal.Product;
import org.beachmark.engine.internal.Catalog;
import org.beachmark.engine.internal.CurveListing;
import org.beachmark.model.internal.StudyFile;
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

/** The commands of the menus that are the product's own. */
public final class Commands extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        Shell shell = page.getWorkbenchWindow().getShell();
        Optional<StudyEditor> editor =
                page.getActiveEditor() instanceof StudyEditor active ? Optional.of(active) : Optional.empty();
        String id = event.getCommand().getId();
        switch (id.substring(id.lastIndexOf('.') + 1)) {
            case "open" -> open(page);
            case "welcome" -> WelcomePage.open(page);
            case "run" -> editor.ifPresent(active -> active.runs().start());
            case "report" -> editor.ifPresent(StudyEditor::saveReport);
            case "curves" -> curves(shell);
            default ->
                new MessageDialog(
                        shell,
                        "About Beachmark",
                        null,
                        "Beachmark " + Product.VERSION
                                + "\n\nFatigue and reliability of steel joints.\n\nBuilt on Eclipse RCP and"
                                + " EMF, Apache Commons, PDFBox and Batik, and JFreeChart. Java "
                                + Runtime.version().feature() + ".\n\nSettings and log: "
                                + Widgets.literal(Settings.folder().toString()),
                        MessageDialog.NONE,
                        0,
                        "Close") {
                    @Override
                    public Image getImage() {
                        return Arrays.stream(shell.getImages())
                                .filter(image -> image.getBounds().width == 48)
                                .findFirst()
                                .orElse(null);
                    }
                }.open();
        }
        return null;
    }

    static void open(IWorkbenchPage page) {
        Path folder =
                Settings.recent().stream().map(Path::getParent).findFirst().orElse(Path.of(""));
        Dialogs.fileToRead(page.getWorkbenchWindow().getShell(), folder, "*" + StudyFile.EXTENSION, "*")
                .ifPresent(file -> StudyEditor.open(page, file));
    }

    private static void curves(Shell parent) {
        Shell shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText("Design curves");
        GridLayoutFactory.swtDefaults().applyTo(shell);
        OutcomePage.create(
                shell, CurveListing.of(Catalog.installed()), Path.of("curves").toAbsolutePath(), "", tab -> {});
        shell.setSize(720, 640);
        shell.open();
    }
}
