package org.beachmark.cli.internal.flags;

import java.io.PrintWriter;
import org.beachmark.report.internal.TextReport;
import org.beachmark.runtime.internal.cases.RunMonitor;

/** One line on a terminal that says how far a long run has come, and is wiped at the end. */
final class ProgressLine implements RunMonitor, AutoCloseable {
    private static final long QUIET_NANOS = 1_000_000_000L;
    private static final long INTERVAL_NANOS = 200_000_000L;
    private static final int TITLE_WIDTH = 50;
    private static final String WIPE = "\r\u001b[K";

    private final PrintWriter err;
    private final boolean terminal;
    private long due = System.nanoTime() + QUIET_NANOS;
    private String title = "";
    private boolean shown;

    ProgressLine(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public synchronized void begin(String next) {
        title = TextReport.plain(next.substring(0, Math.min(next.length(), TITLE_WIDTH)));
    }

    @Override
    public synchronized void progress(double share) {
        if (terminal && System.nanoTime() - due > 0) {
            due = System.nanoTime() + INTERVAL_NANOS;
            shown = true;
            err.append(WIPE + title + ": " + Math.round(100 * share) + " %").flush();
        }
    }

    @Override
    public synchronized void close() {
        err.append(shown ? WIPE : "").flush();
    }
}
