package org.beachmark.ui.plugins.internal;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.plugins.internal.UserPlugins;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Loads the user's plug-ins anew when their folder changes, as it does when the command line installs one. */
public final class FolderWatch implements IStartup {
    private static final int INTERVAL_MILLIS = 1000;

    /** Empty until the first look, since the folder may have changed while the window was starting. */
    private Optional<List<String>> known = Optional.empty();

    @Override
    public void earlyStartup() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(this::look);
    }

    private void look() {
        File[] files = UserPlugins.open().folder().toFile().listFiles();
        Optional<List<String>> stamps = Optional.of(Stream.ofNullable(files)
                .flatMap(Arrays::stream)
                .map(file -> file.getName() + " " + file.lastModified() + " " + file.length())
                .sorted()
                .toList());
        if (!stamps.equals(known)) {
            known = stamps;
            // A study that needs one which cannot be loaded says so, and the dialog says why.
            UserPlugins.load();
        }
        Display.getCurrent().timerExec(INTERVAL_MILLIS, this::look);
    }
}
