package org.beachmark.runtime.internal.sweeps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Result;
import org.beachmark.runtime.internal.cases.Accounts;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.CaseRunner;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.cases.Replacement;
import org.beachmark.runtime.internal.cases.VariantRunner;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.runtime.internal.outcomes.Outcome;

/** Runs one analysis for every combination of a sweep's values, the first variation changing fastest. */
public final class SweepRunner {
    private static final int WARNINGS_SHOWN = 10;

    private final Job.Swept sweep;
    private final VariantRunner runner;
    private final Case base;
    private final List<SweepAxis> axes;

    public SweepRunner(Job.Swept sweep, Catalog catalog, CaseRunner runner) {
        this.sweep = sweep;
        this.base = new Case(sweep.analysis(), catalog);
        this.runner = new VariantRunner(sweep.origin(), base, runner);
        this.axes = axes(sweep, base);
    }

    private static List<SweepAxis> axes(Job.Swept sweep, Case base) {
        List<Job.Varied> variations = sweep.variations();
        if (variations.isEmpty()
                || variations.stream().map(Job.Varied::input).distinct().count() < variations.size()) {
            throw new InputException("vary", Messages.SWEEP_VARIES_AT_LEAST_ONE_INPUT.text());
        }
        // Items are resolved first, since they decide which parameters there are.
        Map<Job.Varied, SweepAxis> axes = new HashMap<>();
        Case first = base;
        for (Job.Varied variation : variations) {
            if (SweepAxis.swapsItems(variation)) {
                SweepAxis axis = SweepAxis.ofItems(variation, base);
                axes.put(variation, axis);
                first = axis.stops().get(0).apply().apply(first);
            }
        }
        Case swapped = first;
        return variations.stream()
                .map(v -> axes.computeIfAbsent(v, key -> SweepAxis.ofValues(key, swapped)))
                .toList();
    }

    public Outcome.Done run(boolean charts) {
        String overlay = sweep.display().overlay().strip();
        SweepColumns columns = new SweepColumns(axes, base.outputs());
        List<String> tabulated = columns.names("outputs", sweep.display().outputs());
        SweepChart chart = new SweepChart(sweep, axes, columns);
        List<List<SweepAxis.Stop>> combinations = combinations();
        if (!overlay.isEmpty() && combinations.size() > SweepChart.MAX_OVERLAID) {
            throw new InputException(
                    "overlay", Messages.CAN_SHOW_CASES.text(SweepChart.MAX_OVERLAID, combinations.size()));
        }
        List<SweepPoint> points = new ArrayList<>();
        Map<List<Object>, Configuration> used = new LinkedHashMap<>();
        for (List<SweepAxis.Stop> stops : combinations) {
            Case inputs = apply(stops);
            inputs.configurations()
                    .values()
                    .forEach(configuration ->
                            used.putIfAbsent(List.of(configuration.origin(), configuration.slot()), configuration));
            points.add(new SweepPoint(
                    stops, runner.run(inputs, SweepPoint.label(stops, 0), charts && !overlay.isEmpty())));
        }
        Result.Builder result = new Result.Builder()
                .verdict(Messages.CASES_OF.text(
                        points.size(), sweep.analysis().origin().title()))
                .table(columns.table(tabulated, points));
        for (int i = 0; i < axes.size(); i++) {
            if (axes.get(i).swaps()) {
                result.table(ItemDifferences.of(axes.get(i), casesAlong(i)));
            }
        }
        if (charts) {
            chart.of(points).forEach(result::chart);
        }
        runner.warnings().forEach(result::warning);
        addWarnings(points, result);

        List<InputGroup> inputs = Configuration.inputsOf(used.values(), replacements());
        return new Outcome.Done(
                sweep.origin().itemId(),
                sweep.origin().title(),
                inputs,
                Accounts.with(
                        result.build(), points.stream().map(SweepPoint::result).toList()));
    }

    /** The case at each stop of one axis, with the others at their first. */
    private List<Case> casesAlong(int axis) {
        return axes.get(axis).stops().stream()
                .map(stop -> apply(IntStream.range(0, axes.size())
                        .mapToObj(i -> i == axis ? stop : axes.get(i).stops().get(0))
                        .toList()))
                .toList();
    }

    private Map<String, Replacement> replacements() {
        Map<String, Replacement> replaced = new HashMap<>();
        List<String> swapped = axes.stream()
                .filter(SweepAxis::swaps)
                .map(axis -> axis.column().name())
                .toList();
        for (Slot slot : Slot.values()) {
            if (swapped.contains(slot.holder().key())) {
                replaced.put(Replacement.keyOf(slot), Replacement.varied("", Optional.empty()));
            }
        }
        for (SweepAxis axis : axes) {
            String path = axis.column().name();
            if (!axis.swaps()) {
                // Items that take turns each have a value of their own.
                boolean hasOne = base.targets().containsKey(path)
                        && !swapped.contains(base.target(path)
                                .configuration()
                                .slot()
                                .holder()
                                .key());
                replaced.put(
                        path, Replacement.varied(axis.text(), hasOne ? base.givenValueOf(path) : Optional.empty()));
            }
        }
        return replaced;
    }

    private List<List<SweepAxis.Stop>> combinations() {
        double count = axes.stream().mapToDouble(axis -> axis.stops().size()).reduce(1, (a, b) -> a * b);
        if (count > SweepValues.MAX_CASES) {
            throw new InputException(
                    "vary", Messages.MAKES_CASES_LIMIT.text(Numbers.text(count), SweepValues.MAX_CASES));
        }
        List<List<SweepAxis.Stop>> combinations = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            List<SweepAxis.Stop> stops = new ArrayList<>();
            int rest = index;
            for (SweepAxis axis : axes) {
                stops.add(axis.stops().get(rest % axis.stops().size()));
                rest /= axis.stops().size();
            }
            combinations.add(stops);
        }
        return combinations;
    }

    private Case apply(List<SweepAxis.Stop> stops) {
        Case inputs = base;
        for (boolean swaps : new boolean[] {true, false}) {
            for (int i = 0; i < axes.size(); i++) {
                if (axes.get(i).swaps() == swaps) {
                    inputs = stops.get(i).apply().apply(inputs);
                }
            }
        }
        for (SweepAxis axis : axes) {
            if (!axis.swaps()) {
                inputs.checkInUse(axis.column().name());
            }
        }
        return inputs;
    }

    private static void addWarnings(List<SweepPoint> points, Result.Builder result) {
        Map<String, List<SweepPoint>> cases = new LinkedHashMap<>();
        for (SweepPoint point : points) {
            point.result()
                    .warnings()
                    .forEach(text -> cases.computeIfAbsent(text, key -> new ArrayList<>())
                            .add(point));
        }
        cases.forEach((text, where) -> {
            String listed = where.stream()
                    .limit(WARNINGS_SHOWN)
                    .map(point -> SweepPoint.label(point.stops(), 0))
                    .collect(Collectors.joining("; "));
            String more = where.size() > WARNINGS_SHOWN ? Messages.AND_MORE.text(where.size() - WARNINGS_SHOWN) : "";
            result.warning(where.size() == points.size() ? text : Messages.AT.text(listed, more, text));
        });
    }
}
