package org.beachmark.ui.editors.internal.document;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.Fingerprints;
import org.beachmark.engine.internal.StudyRunner;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Study;
import org.beachmark.runtime.internal.cases.RunMonitor;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.ui.editors.internal.widgets.Settings;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/**
 * Runs an open study in the background, and keeps each item's last outcome. After a change the items that it touches
 * run again by themselves, unless they have proved slow. For the UI thread alone.
 */
public final class StudyRuns {
    private static final int PAUSE_MILLIS = 350;
    private static final int GATHER_MILLIS = 40;
    private static final long QUICK_NANOS = 3_000_000_000L;

    /** An outcome with the fingerprint of what it came from. */
    private record Finished(Outcome outcome, List<Object> print) {}

    private final StudyDocument document;
    private final Display display;
    private final Listeners<StudyRuns> listeners = new Listeners<>();
    private final Map<String, Finished> finished = new HashMap<>();
    private final Set<String> slow = new HashSet<>();
    private final Runnable automatic = this::startUnasked;
    private Fingerprints fingerprints;
    private List<Item> items = List.of();
    private Map<String, List<Object>> prints = Map.of();
    private Optional<Run> running = Optional.empty();
    private String shownId = "";
    private boolean telling;

    /** It stops for good when its owner goes. */
    public StudyRuns(StudyDocument document, Widget owner) {
        this.document = document;
        this.display = owner.getDisplay();
        this.fingerprints = new Fingerprints(document.catalog(), document.folder());
        document.onChange(owner, origin -> {
            fingerprints.forget(document.touched());
            compare();
        });
        owner.addListener(SWT.Dispose, event -> {
            cancel();
            running = Optional.empty();
        });
        compare();
    }

    /** Calls back when an outcome, the state of the run or the item on show has changed. */
    public void onChange(Widget owner, Runnable listener) {
        listeners.add(owner, runs -> listener.run());
    }

    /** Looks for changes to the data files. */
    public void review() {
        fingerprints.forgetFiles();
        compare();
    }

    private void compare() {
        if (!fingerprints.serves(document.catalog(), document.folder())) {
            fingerprints = new Fingerprints(document.catalog(), document.folder());
        }
        List<Item> listed = Dependencies.runnable(document.study());
        Map<String, List<Object>> now = fingerprints.of(document.study());
        if (!now.equals(prints) || !listed.equals(items)) {
            items = listed;
            prints = now;
            display.timerExec(PAUSE_MILLIS, automatic);
            changed();
        }
    }

    private void startUnasked() {
        if (Settings.store().getBoolean(Settings.RUN_UNASKED)) {
            start(false);
        }
    }

    /** Runs every item that has no current outcome, however long it takes. */
    public void start() {
        review();
        start(true);
    }

    private void start(boolean asked) {
        if (asked || running.filter(run -> run.asked).isEmpty()) {
            cancel();
            Study copy = Studies.copy(document.study());
            List<Item> due = Dependencies.runnable(copy).stream()
                    .filter(item -> !isCurrent(item.getId())
                            && (asked
                                    || !slow.contains(item.getId())
                                            && !Dependencies.writesFiles(item, document.catalog())))
                    .sorted(Comparator.comparing(item -> !item.getId().equals(shownId)))
                    .toList();
            running = due.isEmpty() ? Optional.empty() : Optional.of(new Run(due, asked));
            running.ifPresent(Job::schedule);
            changed();
        }
    }

    public void cancel() {
        display.timerExec(-1, automatic);
        running.ifPresent(Job::cancel);
    }

    /** The run under way. */
    public Optional<Run> running() {
        return running;
    }

    /** The items that have a result. */
    public List<Item> items() {
        return items;
    }

    /** An item's last outcome, current or not. */
    public Optional<Outcome> outcome(String id) {
        return finished.containsKey(id)
                ? Optional.of(Objects.requireNonNull(finished.get(id)).outcome())
                : Optional.empty();
    }

    public boolean isCurrent(String id) {
        return finished.containsKey(id)
                && Objects.requireNonNull(finished.get(id)).print().equals(prints.get(id));
    }

    public boolean isSlow(String id) {
        return slow.contains(id);
    }

    /** The outcomes that still hold. */
    public List<Outcome> current() {
        return items().stream()
                .map(Item::getId)
                .filter(this::isCurrent)
                .flatMap(id -> outcome(id).stream())
                .toList();
    }

    /** The item whose result is on show: the one last picked, or else the first. */
    public Optional<Item> shown() {
        return items().stream()
                .filter(item -> item.getId().equals(shownId))
                .findFirst()
                .or(() -> items().stream().findFirst());
    }

    public void show(String itemId) {
        shownId = itemId;
        changed();
    }

    private void changed() {
        listeners.tell(this);
    }

    /** A run of many quick items would otherwise redraw the views once for each. */
    private void changedSoon() {
        if (!telling) {
            telling = true;
            display.timerExec(GATHER_MILLIS, () -> {
                telling = false;
                changed();
            });
        }
    }

    /** Some items of a copy of the study, one after the other. */
    public final class Run extends Job implements RunMonitor {
        private final List<Item> due;
        private final boolean asked;
        private final Map<String, List<Object>> startPrints = prints;
        private final StudyRunner runner = new StudyRunner(document.catalog(), document.folder(), true, this);
        private volatile boolean stopped;
        private volatile long began = System.nanoTime();
        private volatile String title = "";
        private volatile double share;

        Run(List<Item> due, boolean asked) {
            super(Messages.RUNNING_STUDY.text());
            this.due = due;
            this.asked = asked;
            setSystem(true);
            addJobChangeListener(IJobChangeListener.onDone(event -> later(() -> {
                running = Optional.empty();
                if (asked && !stopped) {
                    display.timerExec(0, automatic);
                }
            })));
        }

        @Override
        protected IStatus run(@Nullable IProgressMonitor monitor) {
            for (Item item : due) {
                String id = item.getId();
                try {
                    Finished done = new Finished(runner.run(item), startPrints.getOrDefault(id, List.of()));
                    boolean quick = System.nanoTime() - began < QUICK_NANOS;
                    later(() -> {
                        finished.put(id, done);
                        if (quick) {
                            slow.remove(id);
                        } else {
                            slow.add(id);
                        }
                    });
                } catch (CancellationException e) {
                    if (stopped) {
                        return Status.CANCEL_STATUS;
                    }
                    later(() -> slow.add(id));
                }
            }
            return Status.OK_STATUS;
        }

        /** On the UI thread, unless another run has taken over. */
        private void later(Runnable change) {
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (running.equals(Optional.of(this))) {
                        change.run();
                        changedSoon();
                    }
                });
            }
        }

        @Override
        protected void canceling() {
            stopped = true;
        }

        @Override
        public boolean isCancelled() {
            return stopped || !asked && System.nanoTime() - began > QUICK_NANOS;
        }

        @Override
        public void begin(String next) {
            began = System.nanoTime();
            title = next;
            share = 0;
        }

        @Override
        public void progress(double reached) {
            share = reached;
        }

        /** Whether an item is among those that it runs. */
        public boolean isDue(String id) {
            return due.stream().anyMatch(item -> item.getId().equals(id));
        }

        /** Whether the user started it. */
        public boolean isAsked() {
            return asked;
        }

        public String title() {
            return title;
        }

        public double share() {
            return share;
        }
    }
}
