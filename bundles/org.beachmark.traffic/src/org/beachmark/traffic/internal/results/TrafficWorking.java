package org.beachmark.traffic.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.traffic.internal.counts.Count;
import org.beachmark.traffic.internal.counts.Group;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.counts.Tally;

/** Which vehicles do the damage, and how often they come. */
public final class TrafficWorking {
    private static final int MOST_BARS = 15;

    private record Share(Group group, double damage) {}

    private TrafficWorking() {}

    /** Adds the step, the table and the charts. The function gives the damage of one cycle of a loading. */
    public static void add(
            Site site,
            Count count,
            boolean chosen,
            ToDoubleFunction<StressCycles> damage,
            boolean charts,
            Result.Builder result) {
        result.step(step(count, chosen));
        List<Share> shares = count.groups().get().stream()
                .map(group -> new Share(
                        group,
                        group.cycles().count()
                                * damage.applyAsDouble(group.cycles().loading())))
                .sorted(Comparator.comparingDouble(Share::damage)
                        .thenComparingDouble(share -> share.group().cycles().largest())
                        .reversed())
                .toList();
        double total = shares.stream().mapToDouble(Share::damage).sum();
        double passages =
                shares.stream().mapToDouble(share -> share.group().passages()).sum();
        ToDoubleFunction<Share> percentage = share -> total > 0 ? 100 * share.damage() / total : 0;
        Output ofDamage = new Output("damageShare", Messages.SHARE_OF_DAMAGE.text(), "%");
        result.table(new Table(
                "vehicles",
                Messages.DAMAGE_BY_VEHICLE.text(),
                List.of(
                        new Output("vehicle", Messages.VEHICLE.text(), ""),
                        new Output("trafficShare", Messages.SHARE_OF_TRAFFIC.text(), "%"),
                        new Output("cycles", Messages.CYCLES_EACH.text(), ""),
                        new Output("maxRange", Messages.LARGEST_NOMINAL_RANGE.text(), "MPa"),
                        ofDamage),
                shares.stream()
                        .map(share -> row(share.group(), passages, percentage.applyAsDouble(share)))
                        .toList()));
        if (charts) {
            PassageCharts.of(site, shares.get(0).group().worst()).forEach(result::chart);
            if (total > 0 && shares.size() > 1) {
                result.chart(new Chart(
                        "vehicles",
                        Messages.DAMAGE_BY_VEHICLE.text(),
                        Chart.Axis.of(ofDamage, false),
                        Chart.Axis.linear(""),
                        shares.stream()
                                .limit(MOST_BARS)
                                .map(share -> new Series(
                                        share.group().name(),
                                        Series.Style.BARS,
                                        0,
                                        List.of(new Series.Point(percentage.applyAsDouble(share), 0))))
                                .toList(),
                        ""));
            }
        }
    }

    private static List<Cell> row(Group group, double passages, double damage) {
        List<Cell> row = new ArrayList<>(List.of(new Cell.Words(group.name())));
        row.addAll(Cell.row(
                100 * group.passages() / passages,
                group.cycles().count() / group.passages(),
                group.cycles().largest(),
                damage));
        return row;
    }

    private static Step step(Count count, boolean chosen) {
        double cycles = count.cycles().count();
        String numbers = (count.isRecord() ? Messages.CYCLES_IN_FILE : Messages.CYCLES_FOR_EACH_VEHICLE).fill(cycles)
                + (count.perYear().isPresent()
                        ? Messages.CYCLES_A_YEAR.fill(
                                count.perYear().getAsDouble(),
                                cycles * count.perYear().getAsDouble())
                        : "")
                + (chosen ? Messages.WORSE_DIRECTION : Messages.DIRECTION).text(count.way())
                + (count.cycles().isClassed() ? Messages.CYCLES_ARE_CLASSED.text(Tally.MOST_EXACT) : "");
        return new Step(Messages.COUNT_STEP.text(), Messages.COUNT_FORMULA.text(), numbers, "");
    }
}
