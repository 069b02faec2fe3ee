package org.beachmark.runtime.internal.structures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Value;

/** The picture of a structure: its details along their member, or else the worst of them as bars. */
final class StructureChart {
    private static final int BARS = 12;
    private static final int PASSING = 0;
    private static final int FAILING = 1;
    private static final int LIMIT = 2;

    /** What is drawn: the first of these that every detail gives, or else the main output. */
    private static final List<String> DRAWN =
            List.of(Finding.UTILISATION, Finding.REMAINING_YEARS, Lives.YEARS, Finding.REMAINING_CYCLES, Finding.LIFE);

    private final List<Finding> ranked;
    private final Output output;

    private StructureChart(List<Finding> ranked, Output output) {
        this.ranked = ranked;
        this.output = output;
    }

    /** Empty if the details have no finite number in common. */
    static Optional<Chart> of(List<Finding> ranked) {
        Result worst = ranked.get(0).result();
        return Stream.concat(
                        DRAWN.stream().flatMap(name -> worst.value(name).stream()),
                        worst.values().stream().limit(1))
                .filter(value -> Double.isFinite(value.number()))
                .map(Value::output)
                .filter(output -> ranked.stream()
                        .allMatch(finding -> finding.value(output.name()).isPresent()))
                .findFirst()
                .map(output -> new StructureChart(ranked, output).chart());
    }

    private double value(Finding finding) {
        return finding.value(output.name()).orElseThrow();
    }

    private static boolean fails(Finding finding) {
        return finding.status() == Finding.Status.FAILS;
    }

    private Chart chart() {
        List<Finding> drawn = ranked.stream()
                .filter(finding -> Double.isFinite(value(finding)))
                .toList();
        List<Finding> placed =
                drawn.stream().filter(finding -> finding.position().isPresent()).toList();
        boolean spread =
                placed.stream().mapToDouble(StructureChart::position).distinct().count() > 1;
        return spread && placed.get(0) == drawn.get(0) ? along(placed) : bars(drawn);
    }

    private static double position(Finding finding) {
        return finding.position().orElseThrow().number();
    }

    private Chart along(List<Finding> placed) {
        List<Series> series = new ArrayList<>();
        series.add(markers(Messages.DETAILS.text(), PASSING, placed.stream().filter(finding -> !fails(finding))));
        series.add(markers(
                Messages.DETAILS_THAT_FAIL.text(), FAILING, placed.stream().filter(StructureChart::fails)));
        series.removeIf(some -> some.points().isEmpty());
        boolean ratio = output.name().equals(Finding.UTILISATION);
        if (ratio) {
            DoubleSummaryStatistics ends =
                    placed.stream().mapToDouble(StructureChart::position).summaryStatistics();
            series.add(new Series(
                    Messages.LIMIT.text(),
                    Series.Style.DOTTED,
                    LIMIT,
                    List.of(new Series.Point(ends.getMin(), 1), new Series.Point(ends.getMax(), 1))));
        }
        Value worst = placed.get(0).position().orElseThrow();
        int missing = ranked.size() - placed.size();
        return new Chart(
                "along",
                (ratio ? Messages.UTILISATION_ALONG_THE_GIRDER : Messages.ALONG_THE_GIRDER).text(),
                Chart.Axis.of(worst.output(), false),
                Chart.Axis.of(output, !ratio && placed.stream().allMatch(finding -> value(finding) > 0)),
                series,
                Messages.WORST_LIES_AT.text(placed.get(0).name(), worst.text())
                        + (missing == 0 ? "" : " " + Messages.ARE_NOT_DRAWN.text(missing)));
    }

    private Series markers(String label, int colour, Stream<Finding> findings) {
        return new Series(
                label,
                Series.Style.MARKERS,
                colour,
                findings.map(finding -> new Series.Point(position(finding), value(finding)))
                        .toList());
    }

    /** Each bar bears its rank, since two details may have one name. */
    private Chart bars(List<Finding> drawn) {
        List<Series> bars = new ArrayList<>();
        for (Finding finding : drawn.subList(0, Math.min(BARS, drawn.size()))) {
            bars.add(new Series(
                    bars.size() + 1 + ". " + finding.name(),
                    Series.Style.BARS,
                    fails(finding) ? FAILING : PASSING,
                    List.of(new Series.Point(value(finding), 0))));
        }
        return new Chart(
                "worst",
                Messages.WORST_DETAILS.text(),
                Chart.Axis.of(output, false),
                Chart.Axis.linear(""),
                bars,
                Messages.FIRST_OF_THE_LIST.text(bars.size(), ranked.size()));
    }
}
