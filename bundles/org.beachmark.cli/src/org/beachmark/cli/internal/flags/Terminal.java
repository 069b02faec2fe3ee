package org.beachmark.cli.internal.flags;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.report.internal.TextReport;
import org.beachmark.runtime.internal.outcomes.Problem;
import org.beachmark.runtime.internal.tasks.Workers;

/**
 * Where a command prints.
 *
 * @param folder what typed paths are relative to
 * @param workers where the command's tasks run
 */
public record Terminal(PrintWriter out, PrintWriter err, Path folder, Workers workers) {
    public static final int DONE = 0;
    public static final int DEFECT = 1;
    public static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;

    public static int status(Problem problem) {
        return switch (problem.kind()) {
            case BAD_INPUT -> BAD_INPUT;
            case NOT_CONVERGED -> NOT_CONVERGED;
            case DEFECT -> DEFECT;
        };
    }

    public Terminal with(Workers others) {
        return new Terminal(out, err, folder, others);
    }

    public Path path(String typed) {
        return SafeFiles.resolve(folder, typed);
    }

    /** Prints one line on standard error, and hands the status back. */
    public int fail(int status, String message) {
        err.println("beachmark: " + TextReport.plain(message));
        return status;
    }
}
