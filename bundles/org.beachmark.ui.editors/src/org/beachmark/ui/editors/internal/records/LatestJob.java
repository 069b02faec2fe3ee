package org.beachmark.ui.editors.internal.records;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beachmark.runtime.internal.cases.RunMonitor;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Work in the background for a widget. A new request cancels the one before it, as does the end of the widget. */
final class LatestJob {
    /** Keys and turns of the wheel come faster than this, in ms. */
    private static final int PAUSE = 120;

    private final AtomicInteger request = new AtomicInteger();
    private final Display display;
    private final Consumer<RuntimeException> failed;

    LatestJob(Widget owner, Consumer<RuntimeException> failed) {
        this.display = owner.getDisplay();
        this.failed = failed;
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    void cancel() {
        request.incrementAndGet();
    }

    /** The work gives what is then to be done on the UI thread. */
    void start(Function<RunMonitor, Runnable> work) {
        int own = request.incrementAndGet();
        RunMonitor monitor = () -> own != request.get();
        Job.createSystem(Messages.READING.text(), (ICoreRunnable) unused -> {
                    try {
                        if (!monitor.isCancelled()) {
                            deliver(work.apply(monitor), monitor);
                        }
                    } catch (RuntimeException e) {
                        deliver(() -> failed.accept(e), monitor);
                    }
                })
                .schedule(PAUSE);
    }

    private void deliver(Runnable answer, RunMonitor monitor) {
        if (!monitor.isCancelled() && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!monitor.isCancelled()) {
                    answer.run();
                }
            });
        }
    }
}
