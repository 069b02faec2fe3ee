package org.beachmark.runtime.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.Contribution;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.internal.Question;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Sketch;
import org.beachmark.core.results.Table;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.CaseRunner;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.cases.Recipe;
import org.beachmark.runtime.internal.cases.RunMonitor;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.ItemValues;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;

/** What a form shows of inputs that may still be incomplete. */
public final class Previews {
    /** What the parameters that bear on reading are called, in a contribution that does not list them. */
    private static final Set<String> USUAL_READING = Set.of("unit", "modulus", "scale", "time-unit", "where");

    private final Catalog catalog;
    private final Path folder;
    private final CaseRunner cases;

    /** Previews whose paths are relative to a folder. */
    public Previews(Catalog catalog, Path folder) {
        this.catalog = catalog;
        this.folder = folder;
        this.cases = new CaseRunner(catalog, folder, () -> false);
    }

    /** An input of an analysis: a parameter in a slot, with the text that it has there. */
    public record Input(Slot slot, Parameter<?> parameter, String text) {
        /** How a sweep names it. */
        public String path() {
            return slot.path(parameter.name());
        }
    }

    /** The inputs that an analysis has in use; none while it is incomplete. */
    public List<Input> inputsOf(Job.Single analysis) {
        return ifComplete(() -> new Case(analysis, catalog)
                .targets().values().stream()
                        .filter(target -> target.parameter()
                                .appliesTo(target.configuration().texts()))
                        .map(target -> new Input(
                                target.configuration().slot(),
                                target.parameter(),
                                target.parameter().textIn(target.configuration().texts())))
                        .toList());
    }

    /** The kinds of item that an analysis can refer to; none while it is incomplete. */
    public List<ItemKind> linksOf(Job.Single analysis) {
        return ifComplete(() -> new Case(analysis, catalog).links());
    }

    /** The numbers that an analysis can give, the main one first; none while it is incomplete. */
    public List<Output> outputsOf(Job.Single analysis) {
        return ifComplete(() -> new Case(analysis, catalog).outputs());
    }

    /** Whether a run would surely leave unread what an analysis's item has chosen in a slot. */
    public boolean ignores(Job.Single analysis, Slot slot) {
        return ifComplete(() -> List.of(new Case(analysis, catalog).reads(slot)))
                .contains(false);
    }

    /** What a joint's type proposes for a slot; empty if nothing, or while its values are incomplete. */
    public Optional<Configuration> proposal(ItemValues joint, Slot slot) {
        return ifComplete(() -> chosen(joint, Slot.JOINT_TYPE).flatMap(type -> type.proposed(slot, catalog)).stream()
                        .toList())
                .stream()
                .findFirst();
    }

    /**
     * The distribution that a text stands for.
     *
     * @throws InputException if it stands for none
     */
    public Optional<Question.Law> law(String text, NumberType type) {
        return catalog.entries(Slot.QUESTION).stream()
                .flatMap(entry -> ((Question) entry.contribution()).law(text, type).stream())
                .findFirst();
    }

    /** The contributions that an analysis has chosen and draws on, directly or through its parts, the method first. */
    public List<Contribution> contributionsOf(Job.Single analysis) {
        List<Slot> slots = new ArrayList<>(List.of(Slot.METHOD));
        List<Contribution> found = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            analysis.holderOf(slot)
                    .flatMap(item -> item.choice(slot))
                    .flatMap(choice -> catalog.find(slot, choice.id()))
                    .ifPresent(entry -> {
                        found.add(entry.contribution());
                        Slot.wantedBy(entry.contribution()).stream()
                                .filter(more -> !slots.contains(more))
                                .forEach(slots::add);
                    });
        }
        return found;
    }

    /**
     * The first rows of the file or table that a parameter of a contribution names, as its reader sees them. Fills the
     * list with the reader's warnings.
     *
     * @throws InputException if they cannot be read
     */
    public Table rows(
            CatalogEntry entry, Parameter<String> file, Map<String, String> texts, int most, List<String> warnings) {
        List<Parameter<?>> reading = entry.parameters().stream()
                .filter(parameter ->
                        parameter == file || !entry.contribution().parameters().contains(parameter))
                .toList();
        Map<String, String> own = new HashMap<>(texts);
        own.keySet().retainAll(reading.stream().map(Parameter::name).toList());

        Result.Builder remarks = new Result.Builder();
        try (DataTable table =
                cases.context(Values.parse(reading, own), remarks).open(file)) {
            List<Output> columns = table.columns().stream()
                    .map(column -> new Output(column.name(), column.name(), Scaling.unitOf(Heading.of(column))))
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

    /** A contribution's parameters that bear on how its file is read, with those of the readers. */
    public static List<Parameter<?>> readingParameters(CatalogEntry entry) {
        List<Parameter<?>> own = entry.contribution().parameters();
        return entry.parameters().stream()
                .filter(parameter -> !own.contains(parameter)
                        || (entry.contribution() instanceof FileReading reading
                                ? reading.readingParameters().contains(parameter)
                                : parameter.isColumn() || USUAL_READING.contains(parameter.name())))
                .toList();
    }

    /**
     * How a run would read the whole file: its account and its warnings. Empty if the contribution cannot tell.
     *
     * @throws InputException if the file would be refused
     */
    public Optional<Result> account(CatalogEntry entry, Map<String, String> texts, RunMonitor monitor) {
        if (!(entry.contribution() instanceof FileReading reading)) {
            return Optional.empty();
        }
        List<Parameter<?>> parameters = readingParameters(entry);
        Map<String, String> own = new HashMap<>(texts);
        own.keySet().retainAll(parameters.stream().map(Parameter::name).toList());
        Result.Builder remarks = new Result.Builder();
        reading.readFile(new CaseRunner(catalog, folder, monitor).context(Values.parse(parameters, own), remarks));
        return Optional.of(remarks.build());
    }

    /** The sketches of what an item has chosen; none while its values are incomplete. */
    public List<Sketch> sketches(ItemValues item) {
        List<Sketch> sketches = new ArrayList<>(sketches(item, Slot.JOINT_TYPE));
        sketches.addAll(sketches(item, Slot.GEOMETRY));
        if (sketches.isEmpty() && item.choice(Slot.GEOMETRY).isEmpty()) {
            return ifComplete(() -> chosen(item, Slot.JOINT_TYPE)
                    .flatMap(joint -> joint.proposed(Slot.GEOMETRY, catalog))
                    .map(this::sketchesOf)
                    .orElse(List.of()));
        }
        return sketches;
    }

    private List<Sketch> sketches(ItemValues item, Slot slot) {
        return ifComplete(() -> chosen(item, slot).map(this::sketchesOf).orElse(List.of()));
    }

    private Optional<Configuration> chosen(ItemValues item, Slot slot) {
        return item.choice(slot).map(choice -> Configuration.of(slot, item.origin(), choice, catalog));
    }

    private List<Sketch> sketchesOf(Configuration configuration) {
        Object part = cases.make(Recipe.alone(configuration)).part();
        return configuration.origin().guard(() -> {
            Result.Builder described = new Result.Builder();
            if (part instanceof JointStress joint) {
                joint.describe(0, described);
            } else if (part instanceof GeometryFactor crack) {
                crack.sketch().ifPresent(described::sketch);
            }
            return described.build().sketches();
        });
    }

    /** Nothing where the inputs have a problem, which the form tells by other means. */
    private static <T> List<T> ifComplete(Supplier<List<T>> work) {
        try {
            return work.get();
        } catch (Origin.Failure e) {
            return List.of();
        }
    }
}
