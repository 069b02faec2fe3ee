package org.beachmark.engine.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Named;
import org.beachmark.model.internal.study.Study;
import org.beachmark.runtime.internal.JobRunner;
import org.beachmark.runtime.internal.cases.RunMonitor;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.beachmark.runtime.internal.outcomes.TitleBlock;
import org.beachmark.runtime.internal.tasks.Workers;
import org.eclipse.jdt.annotation.Nullable;

/** Runs a study, by handing each of its analyses and explorations to the runtime as a job. */
public final class StudyRunner {
    private final JobRunner jobs;

    /**
     * A runner for one run.
     *
     * @param folder what the study's paths are relative to
     * @param charts whether charts will be shown
     */
    public StudyRunner(Catalog catalog, Path folder, boolean charts, RunMonitor monitor) {
        this(catalog, folder, charts, monitor, Workers.THREADS);
    }

    /** The same, with those who count its files and run its structures' details. */
    public StudyRunner(Catalog catalog, Path folder, boolean charts, RunMonitor monitor, Workers workers) {
        this.jobs = new JobRunner(catalog, folder, charts, monitor, workers);
    }

    /**
     * Runs every analysis and exploration. One that fails does not stop the others. Nobody may change the study
     * meanwhile.
     *
     * @throws CancellationException if it was cancelled
     */
    public StudyOutcome run(Study study) {
        return outcomeOf(
                study, Dependencies.runnable(study).stream().map(this::run).toList());
    }

    /** Runs one analysis or exploration. */
    public Outcome run(Item item) {
        return run(Jobs.of(item));
    }

    /** Runs a job that says more than its item does, as one whose rows know their lines in a file. */
    public Outcome run(Job job) {
        return jobs.attempt(job);
    }

    /** The outcomes of a study's items, under its title, its title block and its notes. */
    public static StudyOutcome outcomeOf(Study study, List<Outcome> outcomes) {
        Map<String, String> notes = Studies.items(study).stream()
                .filter(item -> !noteOf(item).isEmpty())
                .collect(Collectors.toUnmodifiableMap(Item::getId, StudyRunner::noteOf));
        TitleBlock block = new TitleBlock(
                oneLine(study.getProject()),
                oneLine(study.getAuthor()),
                oneLine(study.getChecker()),
                oneLine(study.getRevision()),
                oneLine(study.getDate()));
        return new StudyOutcome(Studies.title(study), noteOf(study), notes, List.copyOf(outcomes)).with(block);
    }

    private static String noteOf(Named named) {
        return oneLine(named.getNote());
    }

    private static String oneLine(@Nullable String text) {
        return Studies.text(text).strip().replaceAll("\\s+", " ");
    }
}
