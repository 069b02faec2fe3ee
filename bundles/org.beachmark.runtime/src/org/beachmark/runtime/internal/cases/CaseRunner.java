package org.beachmark.runtime.internal.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.Part;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.internal.Keeping;
import org.beachmark.core.internal.Question;
import org.beachmark.core.internal.RandomModel;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.core.internal.fits.Fit;
import org.beachmark.core.internal.tasks.FileAccess;
import org.beachmark.core.internal.tasks.FileTasks;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.runtime.internal.files.FolderAccess;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.tasks.Site;
import org.beachmark.runtime.internal.tasks.Workers;

/** Runs cases. Parts are kept between them, so a sweep over the crack size counts its record once. */
public final class CaseRunner {
    private static final int KEPT_PARTS = 16;

    /**
     * A part with the steps and warnings that came of making it.
     *
     * @param drawnOn the parts that it asked for, whose remarks go wherever its own do
     */
    public record Made(Slot slot, Object part, Result remarks, List<Made> drawnOn) {
        /** Adds its remarks and those of its parts to a result, but for the slots that have been told already. */
        public void tell(Result.Builder result, Set<Slot> told) {
            drawnOn.forEach(other -> other.tell(result, told));
            if (told.add(slot)) {
                Remarks.add(remarks, result);
                remarks.tables().forEach(result::table);
                remarks.charts().forEach(result::chart);
                remarks.sketches().forEach(result::sketch);
            }
        }
    }

    private final Catalog catalog;
    private final boolean partsWorking;
    private final boolean partsCharts;
    private final Path folder;
    private final RunMonitor monitor;
    private final Workers workers;
    private final Readings readings;
    /** Least recently used first. */
    private final Map<List<Object>, KeptPart> kept = new LinkedHashMap<>(KEPT_PARTS, 0.75f, true);

    private final Set<Slot> asked = EnumSet.of(Slot.METHOD);

    /** A runner for any thread, whose paths are relative to a folder. */
    public CaseRunner(Catalog catalog, Path folder, RunMonitor monitor) {
        this(catalog, folder, monitor, Workers.THREADS, true, false);
    }

    /** The flags say whether any result of this runner will show the working of its parts, and their charts. */
    public CaseRunner(
            Catalog catalog,
            Path folder,
            RunMonitor monitor,
            Workers workers,
            boolean partsWorking,
            boolean partsCharts) {
        this.workers = workers;
        this.partsWorking = partsWorking;
        this.partsCharts = partsCharts;
        this.catalog = catalog;
        this.folder = folder;
        this.monitor = monitor;
        this.readings = new Readings(catalog);
    }

    /** The analysis's result, led by the steps and warnings of its parts. */
    public Result run(Case inputs, boolean working, boolean charts) {
        return run(inputs, working, charts, Fits.OWN);
    }

    /** The same for one of several cases. */
    public Result run(Case inputs, boolean working, boolean charts, Fits fits) {
        // Every typed value is checked before any file is read.
        inputs.configurations().values().forEach(Configuration::values);
        Configuration method = inputs.configuration(Slot.METHOD);
        Result.Builder whole = new Result.Builder();
        inputs.unusedChoices().forEach(whole::warning);
        method.idleInputs().forEach(whole::warning);
        Run context = new Run(inputs, fits, whole, working, charts);
        context.checkCancelled();
        return method.origin().guard(() -> Remarks.merged(inputs.analysis().run(context), whole, charts));
    }

    /** The answer to a question about a random model, led by the remarks on its inputs. */
    public Result ask(Configuration question, RandomModel model) {
        Result.Builder whole = new Result.Builder();
        Scope context = new Scope(question.values(), whole);
        question.idle().forEach(idle -> whole.warning(Messages.IS_GIVEN_BUT_NOT_USED.text(idle.label())));
        return question.origin()
                .guard(() -> Remarks.merged(
                        ((Question) question.entry().contribution()).answer(model, context), whole, false));
    }

    /** A context that has nothing but some values, and collects the remarks. */
    public Context context(Values values, Result.Builder remarks) {
        return new Scope(values, remarks);
    }

    public DataTable open(Parameter<String> file, Context context) {
        return DataFiles.open(catalog.readers(), folder, file, context);
    }

    /** See {@link Keeping#kept}. */
    public <T> T kept(Parameter<String> file, Class<T> type, Context asking, Function<Context, T> reading) {
        // The doubts about the asker's values are its own, and must not be kept with the file.
        return readings.of(
                file, type, asking, remarks -> reading.apply(new Scope(asking.values(), remarks, List.of())));
    }

    public void checkCancelled() {
        if (monitor.isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Whether any run so far has drawn on a slot, or on its proposal. */
    public synchronized boolean hasUsed(Slot slot) {
        return asked.contains(slot);
    }

    /** A part, made now or kept from an earlier case. */
    public Made make(Recipe recipe) {
        return keep(recipe).get(() -> create(recipe));
    }

    private synchronized KeptPart keep(Recipe recipe) {
        asked.add(recipe.own().slot());
        recipe.own().proposal().ifPresent(proposed -> asked.add(proposed.by()));
        KeptPart part = kept.computeIfAbsent(recipe.key(), key -> new KeptPart());
        if (kept.size() > KEPT_PARTS) {
            kept.remove(kept.keySet().iterator().next());
        }
        return part;
    }

    private Made create(Recipe recipe) {
        Configuration own = recipe.own();
        Result.Builder remarks = new Result.Builder();
        PartScope context = new PartScope(recipe, remarks);
        own.proposal()
                .map(proposed -> proposed.content().caveat())
                .filter(caveat -> !caveat.isEmpty())
                .ifPresent(remarks::warning);
        Part<?> contribution = (Part<?>) own.entry().contribution();
        return own.origin().guard(() -> {
            if (contribution instanceof DetailCurves details) {
                // A sweep over details gives each the dimensions of the others too.
                own.unused().forEach(unused -> remarks.warning(Messages.DETAIL_DOES_NOT_USE.text(unused.label())));
                return new Made(own.slot(), details.create(context, remarks), remarks.build(), List.of());
            }
            Object part = Objects.requireNonNull(contribution.create(context));
            return new Made(own.slot(), part, remarks.build(), List.copyOf(context.drawnOn));
        });
    }

    /** The context of one contribution. */
    private class Scope implements Context, FileReading.Log, Keeping, FileAccess.Host {
        private final Values values;
        private final Result.Builder remarks;

        Scope(Values values, Result.Builder remarks) {
            this(values, remarks, values.warnings());
        }

        Scope(Values values, Result.Builder remarks, List<String> doubts) {
            this.values = values;
            this.remarks = remarks;
            doubts.forEach(remarks::warning);
        }

        @Override
        public Values values() {
            return values;
        }

        @Override
        public void warn(String sentence) {
            remarks.warning(sentence);
        }

        @Override
        public void step(Step step) {
            remarks.step(step);
        }

        @Override
        public <T> T kept(Parameter<String> file, Class<T> type, Function<Context, T> reading) {
            return CaseRunner.this.kept(file, type, this, reading);
        }

        @Override
        public void account(Table table) {
            remarks.table(table);
        }

        @Override
        public DataTable open(Parameter<String> file) {
            return CaseRunner.this.open(file, this);
        }

        @Override
        public FileAccess files() {
            return new FolderAccess(catalog.readers(), folder, values);
        }

        @Override
        public void checkCancelled() {
            CaseRunner.this.checkCancelled();
        }

        @Override
        public boolean wantsWorking() {
            return partsWorking;
        }

        @Override
        public boolean isSample() {
            return false;
        }

        @Override
        public void progress(double share) {
            monitor.progress(share);
        }
    }

    /** The context of a part. One that it draws on is made when it is first asked for. */
    private final class PartScope extends Scope implements FileReading.Plot {
        private final Recipe recipe;
        private final List<Made> drawnOn = new ArrayList<>();

        PartScope(Recipe recipe, Result.Builder remarks) {
            super(recipe.own().values(), remarks);
            this.recipe = recipe;
        }

        @Override
        public boolean wantsCharts() {
            return partsCharts;
        }

        @Override
        public void plot(Chart chart) {
            super.remarks.chart(chart);
        }

        @Override
        public <T> Optional<T> find(Role<T> role) {
            recipe.own().checkDeclares(role);
            Optional<Made> made = recipe.part(role).map(CaseRunner.this::make);
            made.ifPresent(drawnOn::add);
            return made.map(found -> role.type().cast(found.part()));
        }
    }

    /** The context of the analysis. A part is made when it is first asked for. */
    private final class Run extends Scope implements AnalysisContext, Fit.Host, FileTasks {
        private final Case inputs;
        private final Fits fits;
        private final Recipe recipe;
        private final Result.Builder whole;
        private final boolean working;
        private final boolean charts;
        private final Set<Slot> told = EnumSet.noneOf(Slot.class);

        Run(Case inputs, Fits fits, Result.Builder whole, boolean working, boolean charts) {
            super(inputs.configuration(Slot.METHOD).values(), whole);
            this.inputs = inputs;
            this.fits = fits;
            this.recipe = Recipe.of(inputs.configuration(Slot.METHOD), inputs);
            this.whole = whole;
            this.working = working;
            this.charts = charts;
        }

        @Override
        public <T> T part(Role<T> role) {
            return super.part(role);
        }

        @Override
        public <T> Optional<T> find(Role<T> role) {
            Optional<Made> made = recipe.part(role).map(CaseRunner.this::make);
            made.filter(found -> !told.contains(found.slot()))
                    .map(found -> Overrides.warnings(inputs, found.slot(), CaseRunner.this))
                    .ifPresent(warnings -> warnings.forEach(this::warn));
            made.ifPresent(found -> found.tell(whole, told));
            return made.map(found -> role.type().cast(found.part()));
        }

        @Override
        public <T> Map<String, T> alternatives(Role<T> role) {
            // It may be the part of a part, as a spectral method is.
            Configuration chosen = inputs.configuration(Slot.of(role));
            Recipe nested = Recipe.of(chosen, inputs);
            T own = find(role).orElseGet(() -> role.type().cast(make(nested).part()));
            Map<String, T> parts = new LinkedHashMap<>(Map.of(chosen.entry().label(), own));
            for (CatalogEntry entry : catalog.entries(chosen.slot())) {
                if (entry != chosen.entry() && entry.parameters().stream().noneMatch(Parameter::isRequired)) {
                    try {
                        Configuration other =
                                new Configuration(chosen.slot(), chosen.origin(), entry, Map.of(), Optional.empty());
                        Object part = create(beside(other)).part();
                        parts.putIfAbsent(entry.label(), role.type().cast(part));
                    } catch (Origin.Failure e) {
                        warn(Messages.IS_LEFT_OUT_OF_COMPARISON.text(
                                entry.label(), e.problem().message()));
                    }
                }
            }
            return parts;
        }

        @Override
        public double fitted(Fit fit, ToDoubleFunction<AnalysisContext> fitting) {
            Optional<Case> held = fits.heldAt(fit, this::warn);
            Run on = held.isPresent() ? new Run(held.get(), Fits.OWN, whole, working, charts) : this;
            on.told.addAll(told);
            double value = fitting.applyAsDouble(on);
            fits.found(fit, inputs, value);
            return value;
        }

        @Override
        public <R> void each(Parameter<String> file, List<Piece> pieces, Task<R> task, BiConsumer<Piece, R> merge) {
            Site site = new Site(catalog, folder, monitor::isCancelled);
            workers.run(FileWork.of(recipe.own(), file, task), pieces, site, done -> {
                done.tell(this);
                merge.accept(done.piece(), done.result());
            });
        }

        @Override
        public void declineTasks() {
            workers.passedOver();
        }

        /** The recipe of a part that is not in the case. It may draw on the analysis's other parts. */
        private Recipe beside(Configuration other) {
            List<Recipe> parts = recipe.parts().stream()
                    .filter(part -> other.wanted().contains(part.own().slot()))
                    .toList();
            Recipe shared = new Recipe(other, parts);
            boolean served = other.entry().contribution().needs().stream()
                    .allMatch(role -> shared.part(role).isPresent());
            return served ? shared : Recipe.alone(other);
        }

        @Override
        public boolean wantsWorking() {
            return working;
        }

        @Override
        public boolean wantsCharts() {
            return charts;
        }

        @Override
        public Optional<Output> soleOutput() {
            return Optional.empty();
        }
    }
}
