package org.beachmark.runtime.internal.searches;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.OutputUnits;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Table;
import org.beachmark.core.results.Value;
import org.beachmark.numerics.internal.Roots;
import org.beachmark.runtime.internal.cases.Accounts;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.CaseRunner;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.cases.Replacement;
import org.beachmark.runtime.internal.cases.VariantRunner;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.runtime.internal.outcomes.Outcome;

/**
 * Finds the lowest or highest value of an input at which an output meets a requirement. The range is scanned, and the
 * first crossing is bisected, which copes with steps, level stretches and unlimited lives.
 */
public final class SearchRunner {
    private static final int SCAN = 41;
    private static final double TOLERANCE = 1e-10;
    /** Ends or values that span this ratio are taken on a logarithmic scale. */
    private static final double WIDE = 30;

    private final Job.Searched search;
    private final Case base;
    private final VariantRunner variants;
    private final String path;
    private final NumberType type;
    private final Output input;
    private final double perUnit;
    private final Requirement requirement;

    public SearchRunner(Job.Searched search, Catalog catalog, CaseRunner runner) {
        this.search = search;
        this.base = new Case(search.analysis(), catalog);
        this.variants = new VariantRunner(search.origin(), base, runner);
        this.path = search.input();
        this.type = base.continuous(path);
        // Where the base unit is not what a user means, as seconds for a service life, the range's own unit is kept.
        String typed = OutputUnits.typedIn(search.to());
        String unit = type.needsUnit() && type.dimension().factor(typed).isPresent()
                ? typed
                : type.dimension().unit();
        this.perUnit = type.dimension().factor(unit).orElseThrow();
        this.input = new Output("solution", base.labelOf(path), unit);
        this.requirement = Requirement.of(base, search.bound());
    }

    public Outcome.Done run() {
        String find = read(
                Parameter.of("find", "", ChoiceType.of("lowest", "highest"), "").withDefault("lowest"), search.find());
        double from = read(Parameter.of("from", "", type, ""), search.from());
        double to = read(Parameter.of("to", "", type.above(from), ""), search.to());
        boolean log = from > 0 && to > WIDE * from;
        double[] ends = find.equals("lowest") ? new double[] {from, to} : new double[] {to, from};
        double[] grid = log ? Numbers.logGrid(ends[0], ends[1], SCAN) : Numbers.linearGrid(ends[0], ends[1], SCAN);
        double[] outputs = Arrays.stream(grid).map(x -> valueAt(x).number()).toArray();
        int first = IntStream.range(0, SCAN)
                .filter(i -> requirement.isMetBy(outputs[i]))
                .findFirst()
                .orElseThrow(() -> new InputException(Messages.NOWHERE_FROM_TO_IS_IT_RUNS.text(
                                type.format(from),
                                type.format(to),
                                requirement.text(),
                                Numbers.text(Arrays.stream(outputs).min().orElseThrow()),
                                Numbers.text(Arrays.stream(outputs).max().orElseThrow()))
                        + Stream.concat(requirement.doubt().stream(), variants.warnings().stream())
                                .map(text -> ". " + text)
                                .collect(Collectors.joining())));
        double solution = first == 0 ? grid[0] : bisect(grid[first - 1], grid[first]);

        Result at = resultAt(solution);
        Value reached = requirement.valueIn(at);
        Result.Builder result = new Result.Builder()
                .verdict(Messages.VALUE_WITH.text(
                        input.label(),
                        (find.equals("lowest") ? Messages.LOWEST : Messages.HIGHEST).text(),
                        requirement.text(),
                        (Numbers.text(solution / perUnit, 4) + " " + input.unit()).strip()))
                .value(input, solution / perUnit)
                .value(reached.output(), reached.number(), reached.note());
        requirement.doubt().ifPresent(result::warning);
        if (first == 0) {
            result.warning(Messages.REQUIREMENT_IS_MET_AT_VERY_END.text());
        }
        if (IntStream.range(first, SCAN).anyMatch(i -> !requirement.isMetBy(outputs[i]))) {
            result.warning(Messages.FURTHER_ALONG_RANGE_REQUIREMENT.text());
        }
        variants.warnings().forEach(result::warning);
        at.warnings().forEach(result::warning);
        addCurve(
                Arrays.stream(grid).map(x -> x / perUnit).toArray(),
                outputs,
                log,
                new Series.Point(solution / perUnit, reached.number()),
                result);
        List<InputGroup> inputs = inputs(Messages.TO.text(type.format(from), type.format(to)));
        return new Outcome.Done(
                search.origin().itemId(), search.origin().title(), inputs, Accounts.with(result.build(), List.of(at)));
    }

    private List<InputGroup> inputs(String range) {
        Origin origin = search.origin();
        InputGroup own = new InputGroup(
                origin.itemId(),
                origin.kind().label() + ": " + origin.title(),
                List.of(new InputGroup.Input(Messages.REQUIREMENT.text(), "", requirement.text(), "")));
        Map<String, Replacement> replaced = Map.of(path, Replacement.varied(range, base.givenValueOf(path)));
        return Stream.concat(
                        Stream.of(own),
                        Configuration.inputsOf(base.configurations().values(), replaced).stream())
                .toList();
    }

    /** Returns a value that does meet the requirement. */
    private double bisect(double failing, double meeting) {
        return new Roots.Bracket(meeting, failing)
                .narrowed(
                        x -> requirement.isMetBy(valueAt(x).number()),
                        TOLERANCE * Math.max(Math.abs(failing), Math.abs(meeting)),
                        x -> Double.parseDouble(Numbers.exact(x)))
                .holds();
    }

    private void addCurve(double[] grid, double[] outputs, boolean log, Series.Point solution, Result.Builder result) {
        Output output = requirement.output();
        double bound = requirement.bound();
        DoubleSummaryStatistics span = DoubleStream.concat(Arrays.stream(outputs), DoubleStream.of(bound))
                .filter(Double::isFinite)
                .summaryStatistics();
        List<Series> series = List.of(
                new Series(
                        output.label(),
                        Series.Style.LINE,
                        0,
                        IntStream.range(0, SCAN)
                                .mapToObj(i -> new Series.Point(grid[i], outputs[i]))
                                .toList()),
                new Series(
                        Messages.REQUIRED.text(requirement.text()),
                        Series.Style.DASHED,
                        1,
                        List.of(new Series.Point(grid[0], bound), new Series.Point(grid[SCAN - 1], bound))),
                new Series(Messages.SOLUTION.text(), Series.Style.MARKERS, 2, List.of(solution)));
        Chart.Axis y = Chart.Axis.of(output, span.getMin() > 0 && span.getMax() > WIDE * span.getMin());
        boolean unlimited = Arrays.stream(outputs).anyMatch(Double::isInfinite);
        result.chart(new Chart(
                "solve",
                search.origin().title(),
                Chart.Axis.of(input, log),
                y,
                series,
                unlimited ? Messages.WHERE_CURVE_IS_MISSING_VALUE.text() : ""));
        result.table(new Table(
                "cases",
                Messages.CASES.text(),
                List.of(new Output(path, input.label(), input.unit()), output),
                IntStream.range(0, SCAN)
                        .mapToObj(i -> Cell.row(grid[i], outputs[i]))
                        .toList()));
    }

    private Value valueAt(double x) {
        return requirement.valueIn(resultAt(x));
    }

    private Result resultAt(double x) {
        return variants.run(
                base.with(Map.of(path, type.format(x))),
                input.label() + " = " + type.dimension().text(x),
                false);
    }

    private static <T> T read(Parameter<T> attribute, String text) {
        return attribute.read(Map.of(attribute.name(), text)).orElseThrow();
    }
}
