package org.beachmark.loads.internal.campaigns;

import java.io.Serial;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.loads.internal.cleaning.Gate;
import org.beachmark.loads.internal.days.Calendar;
import org.beachmark.loads.internal.days.FileCount;
import org.beachmark.loads.internal.days.RangeTally;
import org.beachmark.loads.internal.days.Stretch;
import org.beachmark.loads.internal.records.Channel;
import org.beachmark.loads.internal.records.CountedRecord;
import org.beachmark.loads.internal.store.Store;

/**
 * Sums the damage of a campaign's counts. It goes through them twice, one file at a time: for each gauge's whole
 * spectrum, on which the rule settles its line, and then for the damage of each day on that line.
 */
final class Summation {
    static final Parameter<String> RESIDUE = CountedRecord.residue("repeat");

    /** A count has left the store since it was last seen. */
    static final class Vanished extends Exception {
        @Serial
        private static final long serialVersionUID = 1;
    }

    /**
     * All gauges, the worst first.
     *
     * @param span from the first row to the end of the last
     * @param gated what the gate met, in all gauges
     */
    record Sum(List<GaugeResult> gauges, Stretch span, List<Gate.Part> gated) {}

    private final Store store;
    private final List<Stock.Entry> entries;
    private final Strength strength;
    private final Context context;
    private final Map<String, Gauge> gauges = new LinkedHashMap<>();
    private double end;

    /** One gauge on its way. */
    private final class Gauge {
        private final FileCount.Gauge gauge;
        private final Health health;
        private final RangeTally whole;
        private final NavigableMap<Long, double[]> damages = new TreeMap<>();
        private DayJoiner joiner;
        private SnLine line = SnLine.ENDLESS;
        private double roundedBelow;

        Gauge(FileCount.Gauge gauge, int among) {
            this.gauge = gauge;
            health = new Health(Calendar.of(context.values()), start());
            RangeTally tally = new RangeTally(among);
            whole = tally;
            joiner = new DayJoiner(least(), day -> tally);
        }

        void survey(FileCount.GaugeCount count, double gap) {
            joiner.add(count);
            health.add(count, gap);
            count.days()
                    .forEach(day ->
                            roundedBelow = Math.max(roundedBelow, day.closed().roundedBelow()));
            count.covered().forEach(covered -> end = Math.max(end, covered.to()));
        }

        Gate.Part settle() {
            Gate.Part gated = joiner.finish(repeats());
            health.finish(end, context.values());
            line = strength.line(whole.ranges());
            joiner = new DayJoiner(least(), day -> {
                double[] sum = damages.computeIfAbsent(day, key -> new double[1]);
                return (range, mean, count, place) -> sum[0] += count * strength.damage(line, range);
            });
            return gated;
        }

        GaugeResult result() {
            joiner.finish(repeats());
            NavigableMap<Long, Double> byDay = new TreeMap<>();
            damages.forEach((day, sum) -> byDay.put(day, sum[0]));
            RangeTally.Ranges all = whole.ranges();
            double[] waived = {0};
            if (byDay.values().stream().allMatch(damage -> damage == 0)) {
                all.replay((range, mean, count, place) ->
                        waived[0] += count * strength.damage(strength.curve().line(), range));
            }
            return new GaugeResult(
                    gauge,
                    health,
                    byDay,
                    Arrays.stream(all.counts()).sum(),
                    Arrays.stream(all.ranges()).max().orElse(0),
                    strength.damage(line, roundedBelow) > 0 ? roundedBelow : 0,
                    waived[0]);
        }
    }

    Summation(Store store, Lineup lineup, Strength strength, Context context) {
        this.store = store;
        this.strength = strength;
        this.context = context;
        entries = lineup.entries();
        end = entries.stream()
                .mapToDouble(entry -> entry.head().span().to())
                .max()
                .orElseThrow();
        lineup.gauges()
                .forEach(gauge ->
                        gauges.put(gauge.key(), new Gauge(gauge, lineup.gauges().size())));
    }

    private double start() {
        return entries.get(0).head().span().from();
    }

    private double least() {
        return context.values().find(Channel.GATE).orElse(0.0);
    }

    private boolean repeats() {
        return context.values().get(RESIDUE).equals("repeat");
    }

    Sum sum(Remarks remarks) throws Vanished {
        for (Stock.Entry entry : entries) {
            FileCount file = read(entry);
            file.remarks().forEach(remark -> remarks.add(entry.name(), remark.gauge(), remark.text()));
            each(file, (gauge, count) -> gauge.survey(count, file.head().gap()));
        }
        List<Gate.Part> gated = gauges.values().stream().map(Gauge::settle).toList();
        for (Stock.Entry entry : entries) {
            each(read(entry), (gauge, count) -> gauge.joiner.add(count));
        }
        List<GaugeResult> results = gauges.values().stream()
                .map(Gauge::result)
                .sorted(GaugeResult.WORST_FIRST)
                .toList();
        return new Sum(results, new Stretch(start(), end), gated);
    }

    private FileCount read(Stock.Entry entry) throws Vanished {
        context.checkCancelled();
        return store.count(entry.key()).orElseThrow(Vanished::new);
    }

    private void each(FileCount file, BiConsumer<Gauge, FileCount.GaugeCount> taker) {
        for (int i = 0; i < file.gauges().size(); i++) {
            Gauge gauge = gauges.get(file.head().gauges().get(i).key());
            if (gauge != null) {
                taker.accept(gauge, file.gauges().get(i));
            }
        }
    }
}
