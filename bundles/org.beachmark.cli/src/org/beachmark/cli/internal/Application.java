package org.beachmark.cli.internal;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.beachmark.engine.internal.Registry;
import org.beachmark.plugins.internal.UserPlugins;
import org.beachmark.report.internal.TextReport;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** The product's one entry point. It needs no display unless the command is {@code gui}. */
public final class Application implements IApplication {
    /** The launcher puts this before each argument, so that Equinox takes none of them for its own. */
    private static final String MARK = "arg:";

    @Override
    public Object start(@Nullable IApplicationContext context) {
        PrintWriter err = Shell.writer(FileDescriptor.err);
        if (Boolean.getBoolean("beachmark.training")) {
            UserPlugins.load();
            TrainingRun.run(Registry::catalog, err);
            return EXIT_OK;
        }
        String[] raw =
                (String[]) Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        String[] arguments = Arrays.stream(raw)
                .map(argument -> argument.startsWith(MARK) ? argument.substring(MARK.length()) : argument)
                .toArray(String[]::new);
        List<String> unloaded = UserPlugins.load();
        // The plugin command has its own way to say so.
        if (arguments.length == 0 || !arguments[0].equals("plugin")) {
            for (String sentence : unloaded) {
                err.println("beachmark: " + TextReport.plain(sentence));
            }
            err.flush();
        }
        return new Shell(Shell.writer(FileDescriptor.out), err, Path.of("")).execute(arguments);
    }

    @Override
    public void stop() {
        // A command ends with the process, and files are replaced at one stroke, so there is nothing to tidy.
    }
}
