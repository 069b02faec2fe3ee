package org.beachmark.app.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.beachmark.cli.internal.commands.Desktop;
import org.beachmark.core.InputException;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the Eclipse workbench for {@code beachmark gui}. */
public final class WorkbenchDesktop implements Desktop {
    private static final String LAYOUT = "layout";

    @Override
    public void open(Optional<Path> study) {
        useOwnFolder();
        // A saved layout holds the titles and the views of one language and one version.
        String kind = Platform.getBundle("org.beachmark.app").getVersion() + " "
                + Locale.getDefault(Locale.Category.DISPLAY).getLanguage();
        System.setProperty("clearPersistedState", String.valueOf(!kind.equals(Settings.text(LAYOUT))));
        Display display;
        try {
            Display.setAppName("Beachmark");
            display = PlatformUI.createDisplay();
        } catch (SWTError | LinkageError e) {
            throw new InputException(Messages.GUI_NO_WINDOW_CAN_BE_OPENED_IT.text(e.getMessage()));
        }
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor(study));
            Settings.put(LAYOUT, kind);
        } finally {
            display.dispose();
        }
    }

    /** The workbench keeps its log and preferences in the user's folder, never in the installation. */
    private static void useOwnFolder() {
        org.eclipse.osgi.service.datalocation.Location location = Platform.getInstanceLocation();
        if (!location.isSet()) {
            String home =
                    System.getenv().getOrDefault("BEACHMARK_HOME", System.getProperty("user.home") + "/.beachmark");
            try {
                Path folder = Files.createDirectories(Path.of(home, "workspace").toAbsolutePath());
                location.set(new java.net.URL("file", "", folder + "/"), false);
            } catch (IOException e) {
                throw new InputException(Messages.GUI_SETTINGS_FOLDER_CANNOT.text(home));
            }
        }
    }
}
