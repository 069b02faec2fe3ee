package org.beachmark.cli.internal;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.ExtensionIndex;

/** The entry point of a calculation that needs no plug-in. The launcher calls it on a class path without Eclipse. */
public final class DirectShell {
    private DirectShell() {}

    /**
     * Runs a command, and returns its exit status.
     *
     * @param cache a folder that is for this product alone
     */
    public static int run(String[] arguments, Path cache) {
        Path index = cache.resolve("extensions-" + Locale.getDefault().getLanguage());
        Supplier<Catalog> installed = () -> new Catalog(ExtensionIndex.of(DirectShell.class.getClassLoader(), index));
        PrintWriter err = Shell.writer(FileDescriptor.err);
        if (Boolean.getBoolean("beachmark.training")) {
            TrainingRun.run(installed, err);
            return 0;
        }
        return new Shell(Shell.writer(FileDescriptor.out), err, Path.of(""), installed, Optional.empty())
                .execute(arguments);
    }
}
