package org.beachmark.ui.editors.internal.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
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
            tell(shell, MessageDialog.ERROR, title, e.getMessage());
            return false;
        }
    }

    /** Says something, with the icon of a kind of {@link MessageDialog}. */
    public static void tell(Shell shell, int kind, String title, String message) {
        MessageDialog.open(kind, shell, title, Widgets.literal(message), SWT.NONE, Messages.OK.text());
    }

    /** The index of the answer given, or −1 for Cancel. */
    public static int ask(Shell shell, String question, String... answers) {
        String[] buttons = Stream.concat(Arrays.stream(answers), Stream.of(Messages.CANCEL.text()))
                .toArray(String[]::new);
        int pressed = MessageDialog.open(
                MessageDialog.QUESTION, shell, "Beachmark", Widgets.literal(question), SWT.NONE, buttons);
        return pressed < answers.length ? pressed : -1;
    }

    /** Whether the user presses the button of a deed, and not Cancel. */
    public static boolean confirm(Shell shell, String question, String deed) {
        return ask(shell, question, deed) == 0;
    }

    /** Unlike openDialog, open takes Esc and the window's close button for Cancel. */
    private static Optional<String> chosen(FileDialog dialog) {
        return Optional.ofNullable(dialog.open());
    }

    /** Asks for a file that exists. */
    public static Optional<Path> fileToRead(Shell shell, Path folder, String... patterns) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(Messages.OPEN.text());
        dialog.setFilterPath(folder.toAbsolutePath().toString());
        dialog.setFilterExtensions(patterns);
        return chosen(dialog).map(Path::of);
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
        return chosen(dialog).flatMap(typed -> {
            boolean complete = Arrays.stream(extensions).anyMatch(typed::endsWith);
            Path file = Path.of(complete ? typed : typed + extensions[Math.max(0, dialog.getFilterIndex())]);
            return complete
                            || !Files.exists(file)
                            || confirm(shell, Messages.EXISTS_REPLACE_IT.text(file), Messages.REPLACE.text())
                    ? Optional.of(file)
                    : Optional.empty();
        });
    }
}
