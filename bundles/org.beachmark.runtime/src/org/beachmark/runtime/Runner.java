package org.beachmark.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.core.Progress;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.results.Result;
import org.beachmark.runtime.internal.JobRunner;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.cases.RunMonitor;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.ClassPathExtensions;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Choice;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.outcomes.Problem;

/**
 * Runs contributions from plain Java, as the workbench and the command line do. Immutable, and for any thread.
 *
 * <p>Each method throws an {@link InputException} for bad input, and a {@link ConvergenceException} where a number
 * cannot be trusted. An input or a part that would have no effect is refused. Read the warnings of every result.
 */
public final class Runner {
    private final Catalog catalog;
    private final Path folder;
    private final Progress progress;
    private final boolean charts;

    private Runner(Catalog catalog, Path folder, Progress progress, boolean charts) {
        this.catalog = catalog;
        this.folder = folder;
        this.progress = progress;
        this.charts = charts;
    }

    /** With the contributions of every plugin.xml on the class path: Beachmark's own, and those of plug-ins. */
    public static Runner onClassPath() {
        return of(Runner.class.getClassLoader());
    }

    /** With those that a class loader sees. */
    public static Runner of(ClassLoader loader) {
        return new Runner(new Catalog(new ClassPathExtensions(loader)), Path.of(""), Progress.NONE, false);
    }

    /** With the paths of data files read against a folder, in place of the working one. */
    public Runner in(Path otherFolder) {
        return new Runner(catalog, otherFolder, progress, charts);
    }

    /** With someone who follows the runs, and may cancel them. */
    public Runner watchedBy(Progress watcher) {
        return new Runner(catalog, folder, watcher, charts);
    }

    /** With every chart in the results, some of which cost more than the numbers do. */
    public Runner withCharts() {
        return new Runner(catalog, folder, progress, true);
    }

    /** The result of one calculation, with its working. */
    public Result run(Calculation calculation) {
        return run(calculation, calculation.job(), List.of());
    }

    /** The result of a sweep. */
    public Result run(Sweep sweep) {
        Job.Swept job = sweep.job();
        return run(
                sweep.calculation(),
                job,
                job.variations().stream().map(Job.Varied::input).toList());
    }

    /** The result of a search. */
    public Result run(Search search) {
        return run(search.calculation(), search.job(), List.of());
    }

    /** The ranked list of a structure's details. */
    public Result run(Structure structure) {
        return translated(() -> jobs().run(structure.job(catalog, folder)).result());
    }

    /** The answer to a question about random inputs. */
    public Result run(RandomInputs inputs) {
        Job.Sampled job = inputs.job();
        return translated(() -> {
            Configuration question = Configuration.of(Slot.QUESTION, job.origin(), job.question(), catalog);
            question.checkAllInUse();
            return run(inputs.calculation(), job, List.of());
        });
    }

    /** An inspection plan for each detail of a structure. Both must be of the same calculation. */
    public Result run(RandomInputs inputs, Structure structure) {
        return translated(() -> {
            Job.Sampled job = inputs.job().of(structure.job(catalog, folder));
            Configuration.of(Slot.QUESTION, job.origin(), job.question(), catalog)
                    .checkAllInUse();
            return jobs().run(job).result();
        });
    }

    /**
     * A part by itself, for the solvers that take values: a counted record, a crack geometry, a design curve.
     *
     * @param texts by the names of its parameters
     * @param warnings takes each warning that comes of making it
     */
    public <T> T part(Role<T> role, String id, Map<String, String> texts, Consumer<String> warnings) {
        texts.forEach(Texts::given);
        return translated(() -> jobs().part(role, new Choice(id, texts), warnings));
    }

    /** {@code swept} are the paths of inputs that may bring others into use. */
    private Result run(Calculation calculation, Job job, List<String> swept) {
        return translated(() -> {
            Case inputs = new Case(calculation.job(), catalog);
            checkUse(calculation, inputs, swept);
            JobRunner jobs = jobs();
            Result result = jobs.run(job).result();
            for (Slot slot : calculation.chosen()) {
                if (!jobs.hasUsed(slot)) {
                    throw new InputException(Messages.PART_HAS_NO_EFFECT.text(slot.noun()));
                }
            }
            return result;
        });
    }

    private static void checkUse(Calculation calculation, Case inputs, List<String> swept) {
        for (Slot slot : calculation.chosen()) {
            if (!inputs.configurations().containsKey(slot)) {
                throw new InputException(Messages.THIS_ANALYSIS_HAS_NO_USE.text(slot.noun()));
            }
        }
        boolean choicesVary =
                swept.stream().anyMatch(path -> inputs.target(path).parameter().type() instanceof ChoiceType);
        for (String path : calculation.paths()) {
            Case.Target target = inputs.target(path);
            Configuration part = target.configuration();
            if (part.proposal()
                    .filter(proposed -> proposed.content()
                            .texts()
                            .containsKey(target.parameter().name()))
                    .isPresent()) {
                throw new InputException(
                        path,
                        Messages.IS_SET_BY_PROPOSAL.text(
                                path,
                                part.proposal().get().by().noun(),
                                part.slot().noun()));
            }
            if (!choicesVary && !target.parameter().appliesTo(part.texts())) {
                throw new InputException(path, Messages.HAS_NO_USE_WITH_OTHER_CHOICES.text(path));
            }
        }
    }

    private JobRunner jobs() {
        return new JobRunner(catalog, folder, charts, new RunMonitor() {
            @Override
            public boolean isCancelled() {
                progress.checkCancelled();
                return false;
            }

            @Override
            public void progress(double share) {
                progress.progress(share);
            }
        });
    }

    private static <T> T translated(Supplier<T> work) {
        try {
            return work.get();
        } catch (Origin.Failure e) {
            Problem problem = e.problem();
            throw switch (problem.kind()) {
                case BAD_INPUT ->
                    problem.parameter().isEmpty()
                            ? new InputException(problem.text())
                            : new InputException(problem.parameter(), problem.text());
                case NOT_CONVERGED -> new ConvergenceException(problem.text());
                case DEFECT -> new IllegalStateException(problem.text(), e.getCause());
            };
        }
    }
}
