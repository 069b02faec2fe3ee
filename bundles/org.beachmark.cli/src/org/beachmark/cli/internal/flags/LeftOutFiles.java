package org.beachmark.cli.internal.flags;

import org.beachmark.runtime.internal.outcomes.Outcome;

/** A campaign that leaves files out ends as a structure does whose rows have errors. */
public final class LeftOutFiles {
    private LeftOutFiles() {}

    /** The exit status of a result that has been printed. If it is incomplete, standard error says so. */
    public static int status(Outcome outcome, Terminal terminal) {
        if (!(outcome instanceof Outcome.Done done)) {
            return Terminal.DONE;
        }
        long files = done.result()
                .value("filesLeftOut")
                .map(value -> Math.round(value.number()))
                .orElse(0L);
        if (files == 0) {
            return Terminal.DONE;
        }
        terminal.out().flush();
        return terminal.fail(Terminal.BAD_INPUT, Messages.FILES_ARE_LEFT_OUT.text(done.title(), files));
    }
}
