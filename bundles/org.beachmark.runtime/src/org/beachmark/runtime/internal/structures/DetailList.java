package org.beachmark.runtime.internal.structures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.core.results.Value;
import org.beachmark.runtime.internal.outcomes.Listing;
import org.beachmark.runtime.internal.outcomes.Problem;

/** The ranked list of a structure, with its verdict and its totals. */
final class DetailList {
    /** The outputs that bear on the order or the verdict, which lead the list. */
    private static final List<String> LEADING = List.of(
            Finding.REMAINING_YEARS,
            Lives.YEARS,
            Finding.REMAINING_CYCLES,
            Finding.LIFE,
            Finding.RESERVE,
            Finding.UTILISATION,
            Finding.DAMAGE);

    private static final Cell EMPTY = new Cell.Words("");

    private record Column(Output output, Function<Finding, Cell> cell) {}

    private final Ranking ranking;
    private final List<Finding> ranked;
    private final List<Finding> gaps;
    private final List<Column> columns = new ArrayList<>();
    private final int leadingColumns;
    private final Map<Finding.Status, Long> counts;

    /** At least one of the details has a result. */
    DetailList(List<Finding> findings) {
        List<Finding> run = findings.stream().filter(Finding::ran).toList();
        ranking = Ranking.of(run);
        ranked = ranking.sorted(run);
        gaps = findings.stream().filter(finding -> !finding.ran()).toList();
        counts = findings.stream().collect(Collectors.groupingBy(Finding::status, Collectors.counting()));
        addWords("name", Messages.DETAIL.text(), finding -> finding.row().name());
        addWords("status", Messages.STATUS.text(), finding -> words(finding.status()));
        addNumbers(Finding::position);
        Set<String> outputs = new LinkedHashSet<>();
        run.forEach(finding -> finding.result()
                .values()
                .forEach(value -> outputs.add(value.output().name())));
        List<String> leading = leading(outputs);
        leading.forEach(this::addOutput);
        leadingColumns = columns.size();
        outputs.stream().filter(name -> !leading.contains(name)).forEach(this::addOutput);
        columns.add(new Column(
                new Output(Listing.ROW, Messages.ROW.text(), ""), finding -> new Cell.Numeric(finding.number())));
        findings.stream()
                .flatMap(finding -> finding.row().cells().keySet().stream())
                .distinct()
                .filter(heading -> InputHeading.of(heading).isNote())
                .forEach(heading -> addWords(
                        heading,
                        heading.replaceFirst("^#\\s*(?=.)", ""),
                        finding -> finding.row().cells().getOrDefault(heading, "")));
        addWords("remarks", Messages.REMARKS.text(), DetailList::remarks);
    }

    /** With the main output, but without the life in cycles where it is known in years. */
    private List<String> leading(Set<String> outputs) {
        List<String> leading = new ArrayList<>(LEADING);
        if (ranking == Ranking.YEARS) {
            leading.removeAll(List.of(Finding.REMAINING_CYCLES, Finding.LIFE));
        }
        outputs.stream().limit(1).filter(main -> !LEADING.contains(main)).forEach(leading::add);
        return leading;
    }

    private void addWords(String name, String label, Function<Finding, String> text) {
        columns.add(new Column(new Output(name, label, ""), finding -> new Cell.Words(text.apply(finding))));
    }

    private void addOutput(String name) {
        addNumbers(finding -> finding.result().value(name));
    }

    /** A column, if any detail has a value for it. */
    private void addNumbers(Function<Finding, Optional<Value>> value) {
        List<Output> given = ranked.stream()
                .flatMap(finding -> value.apply(finding).stream())
                .map(Value::output)
                .toList();
        if (!given.isEmpty()) {
            Output first = given.get(0);
            boolean alike = given.stream().allMatch(output -> output.unit().equals(first.unit()));
            columns.add(new Column(
                    alike ? first : first.in(""),
                    finding -> value.apply(finding)
                            .<Cell>map(found -> alike ? new Cell.Numeric(found.number()) : new Cell.Words(found.text()))
                            .orElse(EMPTY)));
        }
    }

    private static String words(Finding.Status status) {
        return switch (status) {
            case FAILS -> Messages.FAILS.text();
            case PASSES -> Messages.PASSES.text();
            case UNCHECKED -> Messages.UNCHECKED.text();
            case NOT_RUN -> Messages.NOT_RUN.text();
        };
    }

    /** Why it was not run, its warnings, and what is noted of its values. */
    private static String remarks(Finding finding) {
        return Stream.of(
                        finding.problem().stream().map(Problem::text),
                        finding.result().warnings().stream(),
                        finding.result().values().stream()
                                .filter(value -> !value.note().isEmpty())
                                .map(value -> Messages.NOTE_ON_VALUE.text(
                                        value.output().label(), value.note())))
                .flatMap(texts -> texts)
                .collect(Collectors.joining(" "));
    }

    /** The details that have a result, the worst first. */
    List<Finding> ranked() {
        return ranked;
    }

    Listing listing() {
        return new Listing(
                leadingColumns,
                gaps.stream().map(gap -> gap.problem().orElseThrow()).toList());
    }

    /** Adds the verdict, the totals and the list, in which the details that were not run come last. */
    void addTo(Result.Builder result) {
        result.verdict(verdict())
                .value(new Output("details", Messages.DETAILS.text(), ""), ranked.size() + gaps.size())
                .value(new Output("failing", Messages.FAILING.text(), ""), count(Finding.Status.FAILS))
                .value(new Output("notRun", Messages.DETAILS_NOT_RUN.text(), ""), gaps.size());
        addLargest(Finding.DAMAGE, new Output("worstDamage", Messages.WORST_DAMAGE.text(), ""), result);
        addLargest(Finding.UTILISATION, new Output("worstUtilisation", Messages.WORST_UTILISATION.text(), ""), result);
        if (ranking == Ranking.YEARS) {
            Finding worst = ranked.get(0);
            result.value(
                    new Output("shortestYears", Messages.SHORTEST_YEARS.text(), "years"),
                    worst.years().orElseThrow(),
                    worst.name());
        } else if (ranked.stream().anyMatch(Ranking.YEARS::measures)) {
            result.warning(Messages.NOT_ALL_HAVE_YEARS.text());
        }
        if (ranking == Ranking.NONE) {
            result.warning(Messages.ARE_NOT_RANKED.text());
        }
        result.table(new Table(
                Listing.TABLE,
                ranking.title(),
                columns.stream().map(Column::output).toList(),
                Stream.concat(ranked.stream(), gaps.stream())
                        .map(finding -> columns.stream()
                                .map(column -> column.cell().apply(finding))
                                .toList())
                        .toList()));
    }

    private void addLargest(String name, Output total, Result.Builder result) {
        ranked.stream()
                .filter(finding -> finding.value(name).isPresent())
                .max(Comparator.comparingDouble(finding -> finding.value(name).orElseThrow()))
                .ifPresent(finding -> {
                    Value value = finding.result().value(name).orElseThrow();
                    result.value(
                            total,
                            value.number(),
                            finding.name() + (value.note().isEmpty() ? "" : ": " + value.note()));
                });
    }

    private long count(Finding.Status status) {
        return counts.getOrDefault(status, 0L);
    }

    private String verdict() {
        List<String> sentences = new ArrayList<>();
        if (!gaps.isEmpty()) {
            sentences.add(Messages.LIST_IS_INCOMPLETE.text(gaps.size(), ranked.size() + gaps.size()));
        }
        long unchecked = count(Finding.Status.UNCHECKED);
        if (unchecked < ranked.size()) {
            sentences.add(Messages.SO_MANY_FAIL.text(count(Finding.Status.FAILS), ranked.size() - unchecked));
        }
        if (unchecked > 0) {
            sentences.add(Messages.SO_MANY_ARE_UNCHECKED.text(unchecked));
        }
        Finding worst = ranked.get(0);
        if (ranking != Ranking.NONE) {
            sentences.add(Messages.THE_WORST_IS
                    .text(worst.name(), worst.result().verdict())
                    .strip());
        }
        return String.join(" ", sentences);
    }
}
