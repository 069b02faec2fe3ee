package org.beachmark.engine.internal;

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
import java.util.stream.IntStream;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.Part;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.Question;
import org.beachmark.core.internal.RandomModel;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.tables.Columns;

/** Runs cases. Parts are kept between them, so a sweep over the crack size counts its record once. */
final class CaseRunner {
    private static final int KEPT_PARTS = 16;

    /** A part with the steps and warnings that came of making it. */
    record Made(Object part, Result remarks) {}

    private final Catalog catalog;
    private final Path folder;
    private final Watcher watcher;
    /** Least recently used first. */
    private final Map<Setup, Made> kept = new LinkedHashMap<>(KEPT_PARTS, 0.75f, true);

    CaseRunner(Catalog catalog, Path folder, Watcher watcher) {
        this.catalog = catalog;
        this.folder = folder;
        this.watcher = watcher;
    }

    /** The analysis's result, led by the steps and warnings of its parts. */
    Result run(Case inputs, boolean working, boolean charts) {
        // Every typed value is checked before any file is read.
        inputs.setups().values().forEach(Setup::values);
        Setup method = inputs.setup(Slot.METHOD);
        Result.Builder whole = new Result.Builder();
        Run context = new Run(inputs, method, whole, working, charts);
        context.checkCancelled();
        return method.place().guard(() -> merged(inputs.analysis().run(context), whole));
    }

    /** The answer to a question about a random model, led by the remarks on its inputs. */
    Result ask(Setup question, RandomModel model) {
        Result.Builder whole = new Result.Builder();
        Scope context = new Scope(question.values(), whole);
        return question.place()
                .guard(() -> merged(((Question) question.entry().contribution()).answer(model, context), whole));
    }

    private static Result merged(Result own, Result.Builder whole) {
        whole.verdict(own.verdict());
        own.values().forEach(value -> whole.value(value.output(), value.number(), value.note()));
        own.tables().forEach(whole::table);
        own.charts().forEach(whole::chart);
        own.sketches().forEach(whole::sketch);
        return addRemarks(own, whole).build();
    }

    Table preview(Parameter<String> file, Values values, int most, List<String> warnings) {
        Result.Builder remarks = new Result.Builder();
        try (DataTable table = open(file, new Scope(values, remarks))) {
            List<Output> columns = table.columns().stream()
                    .map(column -> new Output(
                            column.name(), column.name(), Columns.unit(column, Dimension.STRESS, Dimension.STRAIN)))
                    .toList();
            List<List<Cell>> rows = new ArrayList<>();
            while (rows.size() < most && table.next()) {
                rows.add(IntStream.range(0, columns.size())
                        .<Cell>mapToObj(i -> new Cell.Words(table.text(i)))
                        .toList());
            }
            warnings.addAll(remarks.build().warnings());
            return new Table("preview", table.name(), columns, rows);
        }
    }

    DataTable open(Parameter<String> file, Context context) {
        return DataFiles.open(catalog.readers(), folder, file, context);
    }

    void checkCancelled() {
        if (watcher.isCancelled()) {
            throw new CancellationException();
        }
    }

    private static Result.Builder addRemarks(Result from, Result.Builder to) {
        from.steps().forEach(to::step);
        from.warnings().forEach(to::warning);
        return to;
    }

    Made make(Setup setup) {
        if (!kept.containsKey(setup)) {
            Result.Builder remarks = new Result.Builder();
            Scope context = new Scope(setup.values(), remarks);
            setup.proposal()
                    .map(Proposal::caveat)
                    .filter(caveat -> !caveat.isEmpty())
                    .ifPresent(remarks::warning);
            Part<?> part = (Part<?>) setup.entry().contribution();
            kept.put(
                    setup,
                    setup.place().guard(() -> new Made(Objects.requireNonNull(part.create(context)), remarks.build())));
            if (kept.size() > KEPT_PARTS) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return Objects.requireNonNull(kept.get(setup));
    }

    /** The context of one contribution. */
    private class Scope implements Context {
        private final Values values;
        private final Result.Builder remarks;

        Scope(Values values, Result.Builder remarks) {
            this.values = values;
            this.remarks = remarks;
            values.warnings().forEach(remarks::warning);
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
        public DataTable open(Parameter<String> file) {
            return CaseRunner.this.open(file, this);
        }

        @Override
        public void checkCancelled() {
            CaseRunner.this.checkCancelled();
        }

        @Override
        public boolean wantsWorking() {
            return true;
        }

        @Override
        public boolean isSample() {
            return false;
        }

        @Override
        public void progress(double share) {
            watcher.progress(share);
        }
    }

    /** The context of the analysis. A part is made when it is first asked for. */
    private final class Run extends Scope implements AnalysisContext {
        private final Case inputs;
        private final Result.Builder whole;
        private final boolean working;
        private final boolean charts;
        private final Set<Slot> used = EnumSet.noneOf(Slot.class);

        Run(Case inputs, Setup method, Result.Builder whole, boolean working, boolean charts) {
            super(method.values(), whole);
            this.inputs = inputs;
            this.whole = whole;
            this.working = working;
            this.charts = charts;
        }

        @Override
        public <T> T part(Role<T> role) {
            Slot slot = Slot.of(role);
            Made made = make(inputs.setup(slot));
            if (used.add(slot)) {
                addRemarks(made.remarks(), whole);
            }
            return role.type().cast(made.part());
        }

        @Override
        public <T> Optional<T> find(Role<T> role) {
            return inputs.setups().containsKey(Slot.of(role)) ? Optional.of(part(role)) : Optional.empty();
        }

        @Override
        public <T> Map<String, T> alternatives(Role<T> role) {
            Setup chosen = inputs.setup(Slot.of(role));
            Map<String, T> parts = new LinkedHashMap<>();
            parts.put(chosen.entry().label(), part(role));
            for (CatalogEntry entry : catalog.entries(chosen.slot())) {
                if (entry != chosen.entry() && entry.parameters().stream().noneMatch(Parameter::isRequired)) {
                    try {
                        Made made = make(new Setup(chosen.slot(), chosen.place(), entry, Map.of(), Optional.empty()));
                        parts.putIfAbsent(entry.label(), role.type().cast(made.part()));
                    } catch (Place.Failure e) {
                        warn(entry.label() + " is left out of the comparison: "
                                + e.problem().message());
                    }
                }
            }
            return parts;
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
