package org.beachmark.cli.internal.commands;

import java.util.Optional;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.cli.internal.flags.Subcommand;
import org.beachmark.cli.internal.flags.Terminal;
import org.beachmark.core.InputException;
import org.beachmark.model.internal.StudyFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark gui [STUDY]}. */
public final class GuiCommand implements Subcommand {
    @Override
    public String name() {
        return "gui";
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(name(), Messages.OPENS_DESKTOP_WORKBENCH.text());
        Specs.operand(spec, "STUDY", false, Messages.STUDY_TO_OPEN.text());
        return spec;
    }

    @Override
    public int execute(ParseResult arguments, Terminal terminal) {
        Optional<String> name = Specs.operand(arguments);
        // A bad file is reported here, where it was typed, before any window opens.
        name.ifPresent(typed -> StudyFile.load(terminal.path(typed), typed));
        Installed.desktop().open(name.map(terminal::path));
        return Terminal.DONE;
    }

    /** A class apart, so that the help can list this command on a class path without Eclipse. */
    private static final class Installed {
        static Desktop desktop() {
            IConfigurationElement[] found =
                    RegistryFactory.getRegistry().getConfigurationElementsFor("org.beachmark.cli.desktop");
            if (found.length == 0) {
                throw new InputException(Messages.GUI_THIS_INSTALLATION_HAS_NO.text());
            }
            try {
                return (Desktop) found[0].createExecutableExtension("class");
            } catch (CoreException e) {
                throw new IllegalStateException(e.getMessage(), e);
            }
        }
    }
}
