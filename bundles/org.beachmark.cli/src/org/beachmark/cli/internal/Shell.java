package org.beachmark.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beachmark.cli.internal.calculations.Calculations;
import org.beachmark.cli.internal.cluster.Cluster;
import org.beachmark.cli.internal.cluster.DriverProcess;
import org.beachmark.cli.internal.cluster.Master;
import org.beachmark.cli.internal.commands.GuiCommand;
import org.beachmark.cli.internal.commands.PluginCommand;
import org.beachmark.cli.internal.commands.RunCommand;
import org.beachmark.cli.internal.flags.Outputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.cli.internal.flags.Subcommand;
import org.beachmark.cli.internal.flags.Terminal;
import org.beachmark.cli.internal.help.Help;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.Product;
import org.beachmark.engine.internal.Registry;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.tasks.Workers;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments, runs the command, and turns whatever goes wrong into one message and a status. */
public final class Shell {
    private final Terminal terminal;

    /** Present in the process that drives a cluster. That has no Eclipse, and so no window and no plug-in command. */
    private final Optional<Cluster> cluster;

    private final Supplier<Catalog> installed;

    /** A shell whose typed paths are relative to a folder. */
    public Shell(PrintWriter out, PrintWriter err, Path folder) {
        this(out, err, folder, Registry::catalog, Optional.empty());
    }

    Shell(PrintWriter out, PrintWriter err, Path folder, Supplier<Catalog> installed, Optional<Cluster> cluster) {
        terminal = new Terminal(out, err, folder, Workers.THREADS);
        this.installed = installed;
        this.cluster = cluster;
    }

    /** A writer to one of the process's own streams. */
    static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }

    /** Returns the exit status: 0 done, 1 a defect, 2 bad input, 3 not converged. */
    public int execute(String... arguments) {
        int status;
        try {
            status = dispatch(LanguageFlag.without(arguments));
        } catch (ParameterException e) {
            status = terminal.fail(Terminal.BAD_INPUT, explain(e));
        } catch (InputException e) {
            status = terminal.fail(Terminal.BAD_INPUT, e.getMessage());
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            status = terminal.fail(Terminal.DEFECT, Messages.FAILED_WITH.text(e));
        }
        if (terminal.out().checkError() && status == Terminal.DONE) {
            status = terminal.fail(Terminal.DEFECT, Messages.STANDARD_OUTPUT_COULD_NOT.text());
        }
        terminal.err().flush();
        return status;
    }

    private int dispatch(String... arguments) {
        // No flag takes a date, and picocli would load a class for each kind of one.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Catalog catalog = installed.get();
        CommandSpec root = Specs.command("beachmark", Messages.FATIGUE_AND_RELIABILITY_OF_STEEL.text());
        Map<String, Subcommand> commands = new HashMap<>();
        for (Subcommand command : commandsFor(catalog, arguments)) {
            CommandSpec spec = command.spec(List.of(arguments));
            root.addSubcommand(spec.name(), spec);
            commands.put(spec.name(), command);
        }
        CommandLine parser = new CommandLine(root).setExpandAtFiles(false);
        parser.setSeparator("=").setPosixClusteredShortOptionsAllowed(false);
        ParseResult top = parser.parseArgs(arguments);
        List<ParseResult> levels =
                Stream.iterate(top, Objects::nonNull, ParseResult::subcommand).toList();
        ParseResult chosen = levels.get(levels.size() - 1);
        if (levels.stream().anyMatch(ParseResult::isUsageHelpRequested)) {
            boolean all = List.of(arguments).contains("--help-all");
            Help.print(chosen.commandSpec(), all, terminal.out());
        } else if (levels.stream().anyMatch(ParseResult::isVersionHelpRequested)) {
            terminal.out().println("Beachmark " + Product.VERSION);
        } else if (!top.hasSubcommand()) {
            Help.print(root, false, terminal.err());
            return Terminal.BAD_INPUT;
        } else {
            Subcommand command = commands.get(top.subcommand().commandSpec().name());
            return run(Objects.requireNonNull(command), top.subcommand(), arguments);
        }
        return Terminal.DONE;
    }

    private int run(Subcommand command, ParseResult parsed, String... arguments) {
        Optional<Master> master = Outputs.master(parsed).map(Master::new);
        if (cluster.isPresent()) {
            return command.execute(parsed, terminal.with(cluster.get().workers(master, terminal)));
        }
        return master.isPresent()
                ? DriverProcess.run(master.get(), List.of(arguments), terminal)
                : command.execute(parsed, terminal);
    }

    private static String explain(ParameterException e) {
        CommandSpec spec = e.getCommandLine().getCommandSpec();
        String help = Messages.SEE_HELP.text(spec.qualifiedName());
        if (e instanceof OverwrittenOptionException twice) {
            return Messages.IS_GIVEN_TWICE.text(name(twice.getOverwritten())) + help;
        }
        if (e instanceof MissingParameterException missing) {
            ArgSpec lacking = missing.getMissing().get(0);
            return lacking.isOption()
                    ? Messages.NEEDS_A_VALUE.text(name(lacking), help)
                    : Messages.IS_MISSING.text(name(lacking), help);
        }
        if (!(e instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return e.getMessage() + help;
        }
        String first = unmatched.getUnmatched().get(0);
        if (!first.startsWith("-")) {
            return spec.subcommands().isEmpty()
                    ? Messages.UNEXPECTED_VALUE_WITH_SPACE.text(first, help)
                    : Messages.UNKNOWN_COMMAND_COMMANDS.text(
                            first, String.join(", ", spec.subcommands().keySet()));
        }
        List<String> similar = unmatched.getSuggestions();
        return similar.isEmpty()
                ? Messages.UNKNOWN_FLAG.text(first, help)
                : Messages.UNKNOWN_FLAG_SIMILAR.text(first, String.join(", ", similar), help);
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }

    /**
     * The command that the arguments name, or else all. Declaring one loads each contribution that it has flags for.
     */
    private List<Subcommand> commandsFor(Catalog catalog, String... arguments) {
        List<Subcommand> all = new ArrayList<>(Calculations.of(catalog));
        all.add(new RunCommand(catalog));
        if (cluster.isEmpty()) {
            all.addAll(List.of(new GuiCommand(), new PluginCommand()));
        }
        for (Subcommand command : all) {
            if (arguments.length > 0 && command.name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return List.of(arguments).equals(List.of("--version")) ? List.of() : all;
    }
}
