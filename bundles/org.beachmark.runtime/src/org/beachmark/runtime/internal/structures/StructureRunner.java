package org.beachmark.runtime.internal.structures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.numerics.internal.Blocks;
import org.beachmark.runtime.internal.cases.Accounts;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.cases.Replacement;
import org.beachmark.runtime.internal.cases.RunMonitor;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Choice;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.runtime.internal.outcomes.Listing;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.Problem;
import org.beachmark.runtime.internal.tasks.Site;
import org.beachmark.runtime.internal.tasks.Workers;

/** Runs an analysis for each detail of a structure, on all cores. A detail at fault does not stop the others. */
public final class StructureRunner {
    private final Job.Listed structure;
    private final Headings headings;
    private final RunMonitor monitor;
    private final Site site;
    private final Workers workers;

    public StructureRunner(Job.Listed structure, Catalog catalog, Path folder, RunMonitor monitor, Workers workers) {
        this.structure = structure;
        this.headings = new Headings(catalog);
        this.monitor = monitor;
        this.site = new Site(catalog, folder, monitor::isCancelled);
        this.workers = workers;
    }

    public Outcome.Done run(boolean charts) {
        if (structure.rows().isEmpty()) {
            throw new InputException(Messages.HAS_NO_DETAILS.text());
        }
        List<Finding> findings = run(Blocks.map(structure.rows().size(), this::prepare));
        if (findings.stream().noneMatch(Finding::ran)) {
            throw new Origin.Failure(noneRan(
                    structure.origin(),
                    findings.size(),
                    findings.get(0).problem().orElseThrow()));
        }
        DetailList list = new DetailList(findings);
        Listing listing = list.listing();
        Result.Builder result = new Result.Builder();
        DetailWarnings.addGaps(listing.gaps(), result);
        structure.reading().warnings().forEach(result::warning);
        DetailWarnings.addNamesakes(findings, result);
        list.addTo(result);
        result.table(cells(list.ranked()));
        DetailWarnings.add(list.ranked(), result);
        if (charts) {
            StructureChart.of(list.ranked()).ifPresent(result::chart);
        }
        List<Result> sources = Stream.concat(
                        Stream.of(structure.reading()), list.ranked().stream().map(Finding::result))
                .toList();
        return new Outcome.Done(
                structure.origin().itemId(),
                structure.origin().title(),
                inputs(list.ranked(), Map.of()),
                Accounts.with(result.build(), sources),
                Optional.of(listing));
    }

    /**
     * The details, for a question about all of them together.
     *
     * @param remarks the warnings that came of reading them, and the table of their cells
     * @param inputs as a result lists them, given what else replaces some
     */
    public record Details(
            Map<String, Case> cases, Result remarks, Function<Map<String, Replacement>, List<InputGroup>> inputs) {}

    /** Reads the rows without running them. Since the details depend on each other, a fault in one stops all. */
    public Details details() {
        if (structure.rows().isEmpty()) {
            throw new InputException("structure", Messages.HAS_NO_DETAILS.text());
        }
        List<Finding> findings = Blocks.map(structure.rows().size(), this::prepare);
        Map<String, Case> cases = new LinkedHashMap<>();
        for (Finding finding : findings) {
            if (finding.problem().isPresent()) {
                throw new InputException("structure", finding.problem().get().text());
            }
            if (cases.containsKey(finding.name())) {
                throw new InputException("structure", Messages.NAME_IS_TAKEN.text(finding.name()));
            }
            cases.put(finding.name(), finding.inputs().orElseThrow());
        }
        Result.Builder remarks = new Result.Builder().table(cells(findings));
        structure.reading().warnings().forEach(remarks::warning);
        DetailWarnings.add(findings, remarks);
        return new Details(cases, remarks.build(), further -> inputs(findings, further));
    }

    /** What each detail was given, in the order of the list, so that a checker can repeat any row. */
    private static Table cells(List<Finding> ranked) {
        List<String> headings = ranked.stream()
                .flatMap(finding -> finding.row().cells().keySet().stream())
                .distinct()
                .filter(heading -> !InputHeading.of(heading).isNote())
                .toList();
        List<Output> columns = new ArrayList<>(List.of(new Output("name", Messages.DETAIL.text(), "")));
        headings.forEach(heading -> columns.add(new Output(heading, heading, "")));
        List<List<Cell>> rows = ranked.stream()
                .map(Finding::row)
                .map(row -> Stream.concat(
                                Stream.of(row.name()),
                                headings.stream().map(heading -> row.cells().getOrDefault(heading, "")))
                        .<Cell>map(Cell.Words::new)
                        .toList())
                .toList();
        return new Table("inputs", Messages.INPUTS_OF_EACH_DETAIL.text(), columns, rows);
    }

    private static Problem noneRan(Origin origin, int details, Problem first) {
        return new Problem(
                first.kind(),
                origin.itemId(),
                origin.place(),
                "",
                Messages.NONE_COULD_BE_RUN.text(details, first.text()));
    }

    /** A detail with its inputs, and the warnings that came of them. */
    private Finding prepare(int index) {
        if (monitor.isCancelled()) {
            throw new CancellationException();
        }
        Job.Row row = structure.rows().get(index);
        try {
            DetailInputs detail = structure.origin().guard(() -> {
                if (!row.fault().isEmpty() || row.name().isBlank()) {
                    throw new InputException(row.fault().isEmpty() ? Messages.HAS_NO_NAME.text() : row.fault());
                }
                return new DetailInputs(structure.analysis(), row, headings);
            });
            Result.Builder remarks = new Result.Builder();
            row.warnings().forEach(remarks::warning);
            detail.warnings().forEach(remarks::warning);
            return new Finding(index + 1, row, Optional.of(detail.inputs()), remarks.build(), Optional.empty());
        } catch (Origin.Failure e) {
            return failed(index + 1, row, e.problem());
        }
    }

    /** Details with the same loading follow one another, so that it is made once, however many loadings there are. */
    private static List<Finding> byLoading(List<Finding> findings) {
        Map<Object, List<Finding>> groups = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Object loading = finding.inputs()
                    .filter(inputs -> inputs.configurations().containsKey(Slot.LOADING))
                    .map(inputs -> inputs.configuration(Slot.LOADING).texts())
                    .orElse(Map.of());
            groups.computeIfAbsent(loading, key -> new ArrayList<>()).add(finding);
        }
        return groups.values().stream().flatMap(List::stream).toList();
    }

    /** Runs those of the details that have their inputs. */
    private List<Finding> run(List<Finding> prepared) {
        List<Finding> queue = byLoading(prepared.stream().filter(Finding::ran).toList());
        List<Job.Single> jobs = queue.stream()
                .map(detail -> detail.inputs().orElseThrow().job())
                .toList();
        List<Finding> findings = new ArrayList<>(prepared);
        ListIterator<Finding> next = queue.listIterator();
        workers.run(new DetailWork(structure.origin()), jobs, site, done -> {
            Finding detail = next.next();
            findings.set(detail.number() - 1, finding(detail, done));
            monitor.progress((double) next.nextIndex() / queue.size());
        });
        return findings;
    }

    private Finding finding(Finding detail, DetailWork.Done done) {
        if (done.problem().isPresent()) {
            return failed(detail.number(), detail.row(), done.problem().get());
        }
        Result result = done.after(detail.result().warnings());
        return new Finding(detail.number(), detail.row(), detail.inputs(), result, Optional.empty());
    }

    private Finding failed(int number, Job.Row row, Problem cause) {
        Problem problem = new Problem(
                cause.kind(),
                structure.origin().itemId(),
                Messages.DETAIL_AT.text(row.name(), row.place()),
                cause.parameter(),
                cause.message());
        return new Finding(number, row, Optional.empty(), new Result.Builder().build(), Optional.of(problem));
    }

    /** The inputs of each contribution that a detail uses. Those that differ between details say so. */
    private List<InputGroup> inputs(List<Finding> ranked, Map<String, Replacement> further) {
        Map<List<Object>, List<Configuration>> used = new LinkedHashMap<>();
        for (Slot slot : Slot.values()) {
            for (Finding finding : ranked) {
                Case inputs = finding.inputs().orElseThrow();
                if (inputs.configurations().containsKey(slot)) {
                    Configuration part = inputs.configuration(slot);
                    used.computeIfAbsent(List.of(slot, part.entry().id()), key -> new ArrayList<>())
                            .add(part);
                }
            }
        }
        return InputGroup.merged(used.values().stream()
                .map(parts -> {
                    Map<String, Replacement> replaced = varied(parts);
                    replaced.putAll(further);
                    return parts.get(0).inputs(replaced);
                })
                .toList());
    }

    private Map<String, Replacement> varied(List<Configuration> parts) {
        Map<String, Replacement> varied = new HashMap<>();
        Slot slot = parts.get(0).slot();
        Optional<Choice> shared = structure.analysis().holderOf(slot).flatMap(item -> item.choice(slot));
        if (shared.isEmpty() && parts.get(0).proposal().isEmpty()) {
            varied.put(Replacement.keyOf(slot), Replacement.listed("", Optional.empty()));
        }
        shared.filter(choice -> !choice.id().equals(parts.get(0).entry().id()))
                .flatMap(choice -> headings.catalog().find(slot, choice.id()))
                .ifPresent(entry ->
                        varied.put(Replacement.keyOf(slot), Replacement.listed("", Optional.of(entry.label()))));
        for (Parameter<?> parameter : parts.get(0).entry().parameters()) {
            List<String> texts = parts.stream()
                    .map(part -> parameter.textIn(part.texts()))
                    .map(text -> text.isEmpty() ? InputHeading.UNSET : parameter.optionLabel(text))
                    .distinct()
                    .limit(2)
                    .toList();
            String path = slot.path(parameter.name());
            Optional<String> own = shared.map(choice -> choice.texts().getOrDefault(parameter.name(), ""))
                    .filter(text -> !text.isBlank())
                    .or(() -> Optional.of(structure.analysis().changes().getOrDefault(path, "")))
                    .map(text -> parameter.optionLabel(text.strip()))
                    .filter(text -> !text.isEmpty());
            if (texts.size() > 1 || own.filter(text -> !texts.contains(text)).isPresent()) {
                String shown = texts.size() > 1 ? Messages.BY_DETAIL.text() : texts.get(0);
                varied.put(path, Replacement.listed(shown, own.map(Configuration::shortened)));
            }
        }
        return varied;
    }
}
