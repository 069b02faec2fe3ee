package org.beachmark.cli.internal.flags;

import java.util.List;
import org.beachmark.core.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One command, such as {@code life}. */
public interface Subcommand {
    /** Its name, which is known without the cost of {@link #spec}. */
    String name();

    /** Its name, flags and help. */
    CommandSpec spec();

    /** The same, for a command whose flags depend on what was typed. */
    default CommandSpec spec(List<String> arguments) {
        return spec();
    }

    /**
     * Runs it, and returns the exit status.
     *
     * @throws InputException with a message that names the place
     */
    int execute(ParseResult arguments, Terminal terminal);
}
