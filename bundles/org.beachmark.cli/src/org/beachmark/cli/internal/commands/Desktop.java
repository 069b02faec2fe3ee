package org.beachmark.cli.internal.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.beachmark.core.InputException;

/** The window, as the command line sees it. It comes through an extension point, which keeps SWT out of this bundle. */
public interface Desktop {
    /**
     * Shows the window until the user closes it.
     *
     * @throws InputException if there is no display to show it on
     */
    void open(Optional<Path> study);
}
