package org.beachmark.runtime.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.results.Result;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.CaseRunner;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.cases.Recipe;
import org.beachmark.runtime.internal.cases.RunMonitor;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Choice;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.sampling.RandomRunner;
import org.beachmark.runtime.internal.searches.SearchRunner;
import org.beachmark.runtime.internal.structures.StructureRunner;
import org.beachmark.runtime.internal.sweeps.SweepRunner;
import org.beachmark.runtime.internal.tasks.Workers;

/** Runs jobs, one after another. Scripts, the command line and the window all come through here. */
public final class JobRunner {
    private final Catalog catalog;
    private final Path folder;
    private final CaseRunner cases;
    private final boolean charts;
    private final RunMonitor monitor;
    private final Workers workers;

    /**
     * A runner for one run. It keeps the parts that it makes, so it does not see a data file change.
     *
     * @param folder what paths are relative to
     * @param charts whether charts will be shown
     */
    public JobRunner(Catalog catalog, Path folder, boolean charts, RunMonitor monitor) {
        this(catalog, folder, charts, monitor, Workers.THREADS);
    }

    /** The same, with those who count its files and run its structures' details. */
    public JobRunner(Catalog catalog, Path folder, boolean charts, RunMonitor monitor, Workers workers) {
        this.catalog = catalog;
        this.workers = workers;
        this.cases = new CaseRunner(catalog, folder, monitor, workers, true, charts);
        this.folder = folder;
        this.charts = charts;
        this.monitor = monitor;
    }

    /**
     * The result of a job, or the problem that it has.
     *
     * @throws CancellationException if it was cancelled
     */
    public Outcome attempt(Job job) {
        try {
            return run(job);
        } catch (Origin.Failure e) {
            return new Outcome.Failed(job.origin().itemId(), job.origin().title(), e.problem());
        }
    }

    /**
     * The result of a job.
     *
     * @throws Origin.Failure if it has a problem
     */
    public Outcome.Done run(Job job) {
        monitor.begin(job.origin().title());
        return job.origin().guard(() -> dispatch(job));
    }

    private Outcome.Done dispatch(Job job) {
        if (job instanceof Job.Swept sweep) {
            return new SweepRunner(sweep, catalog, cases).run(charts);
        }
        if (job instanceof Job.Searched search) {
            return new SearchRunner(search, catalog, cases).run();
        }
        if (job instanceof Job.Listed structure) {
            return new StructureRunner(structure, catalog, folder, monitor, workers).run(charts);
        }
        if (job instanceof Job.Sampled random) {
            RandomRunner asking = new RandomRunner(random, catalog, cases);
            return random.structure()
                    .map(details -> asking.run(new StructureRunner(details, catalog, folder, monitor, workers)))
                    .orElseGet(asking::run);
        }
        Case inputs = new Case((Job.Single) job, catalog);
        Result result = cases.run(inputs, true, charts);
        List<InputGroup> groups = Configuration.inputsOf(inputs.configurations().values(), Map.of());
        return new Outcome.Done(job.origin().itemId(), job.origin().title(), groups, result);
    }

    /**
     * A part by itself. Its warnings go to the consumer.
     *
     * @throws Origin.Failure if it cannot be made
     */
    public <T> T part(Role<T> role, Choice choice, Consumer<String> warnings) {
        Slot slot = Slot.of(role);
        Origin origin = new Origin(slot.holder().key(), slot.holder(), slot.noun(), choice.id());
        Configuration configuration = Configuration.of(slot, origin, choice, catalog);
        configuration.checkAllInUse();
        CaseRunner.Made made = cases.make(Recipe.alone(configuration));
        made.remarks().warnings().forEach(warnings);
        return role.type().cast(made.part());
    }

    /** Whether any job so far has drawn on a slot. */
    public boolean hasUsed(Slot slot) {
        return cases.hasUsed(slot);
    }
}
