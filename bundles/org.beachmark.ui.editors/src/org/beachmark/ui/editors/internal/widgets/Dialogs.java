package org.beachmark.ui.editors.internal.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The few dialogs of the editor. */
public final class Dialogs {
    private Dialogs() {}

    /** Does something that bad input can stop; if it does, says why and returns false. */
    public static boolean attempt(Shell shell, String title, Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException e) {
            MessageDialog.openError(shell, title, Widgets.literal(e.getMessage()));
            return false;
        }
    }

    /** Asks for a file that exists. */
    public static Optional<Path> fileToRead(Shell shell, Path folder, String... patterns) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(Messages.OPEN.text());
        dialog.setFilterPath(folder.toAbsolutePath().toString());
        dialog.setFilterExtensions(patterns);
        return dialog.openDialog().map(Path::of);
    }

    /** Asks for a file to write, named like another. The chosen filter's extension is added if the user types none. */
    public static Optional<Path> fileToWrite(Shell shell, Path like, String... extensions) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(Messages.SAVE.text());
        dialog.setOverwrite(true);
        dialog.setFilterPath(like.toAbsolutePath().getParent().toString());
        dialog.setFileName(like.getFileName().toString().replaceFirst("\\.[^.]*$", "")
                + (extensions.length == 1 ? extensions[0] : ""));
        dialog.setFilterExtensions(
                Arrays.stream(extensions).map(extension -> "*" + extension).toArray(String[]::new));
        return dialog.openDialog().flatMap(typed -> {
            boolean complete = Arrays.stream(extensions).anyMatch(typed::endsWith);
            Path file = Path.of(complete ? typed : typed + extensions[Math.max(0, dialog.getFilterIndex())]);
            return complete
                            || !Files.exists(file)
                            || MessageDialog.openQuestion(
                                    shell,
                                    Messages.REPLACE.text(),
                                    Widgets.literal(Messages.EXISTS_REPLACE_IT.text(file)))
                    ? Optional.of(file)
                    : Optional.empty();
        });
    }
}
