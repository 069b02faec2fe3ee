package org.beachmark.loads.internal.campaigns;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.days.Calendar;
import org.beachmark.loads.internal.days.FileCount;
import org.beachmark.loads.internal.days.Level;
import org.beachmark.loads.internal.days.Stretch;

/** When one gauge was measuring, and what was wrong with it at other times. It takes its files in order. */
final class Health {
    static final Parameter<Double> QUIET = Parameter.of(
                    "quiet",
                    Messages.QUIET_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(0.5),
                    Messages.QUIET_HELP.text())
            .withDefault("0.05")
            .inGroup(Groups.MONITORING);

    /** A gauge is judged by so many days, so that two odd ones do not decide. */
    private static final int TYPICAL_DAYS = 3;

    /** In s. A shorter part of a day may well be without traffic. */
    private static final double LEAST_FOR_QUIET = 3600;

    private final Calendar calendar;
    private final NavigableMap<Long, Double> measured = new TreeMap<>();
    private final NavigableMap<Long, Level> levels = new TreeMap<>();
    private final Set<Long> deadDays = new HashSet<>();
    private final Outages gaps = new Outages(Finding.Kind.GAP);
    private final Outages dead = new Outages(Finding.Kind.DEAD);
    private final Outages quiet = new Outages(Finding.Kind.QUIET);
    private final Outages lively = new Outages(Finding.Kind.LIVELY);
    private Optional<Finding> drift = Optional.empty();

    /** The end of what it has covered so far, and the longest pause after that which is no gap. */
    private double until;

    private double pause;
    private boolean endedDead;

    /** For a campaign that starts at that time. */
    Health(Calendar calendar, double start) {
        this.calendar = calendar;
        until = start;
    }

    void add(FileCount.GaugeCount count, double gap) {
        Deque<Stretch> still = new ArrayDeque<>(count.dead());
        for (Stretch covered : count.covered()) {
            boolean joined = covered.from() - until <= Math.max(gap, pause);
            if (!joined) {
                gaps.add(new Stretch(until, covered.from()), 0);
            }
            boolean bridged = joined && !endedDead;
            measure(new Stretch(bridged ? until : Math.max(until, covered.from()), covered.to()), still);
            until = Math.max(until, covered.to());
            pause = gap;
        }
        for (Stretch stretch : count.dead()) {
            dead.add(stretch, gap);
            byDay(stretch, (day, seconds) -> deadDays.add(day));
        }
        count.days().forEach(day -> levels.merge(day.day(), day.level(), Level::and));
    }

    /** Adds a stretch, less the dead ones in it. Those that end within it leave the queue. */
    private void measure(Stretch covered, Deque<Stretch> still) {
        double from = covered.from();
        while (!still.isEmpty() && still.element().from() < covered.to()) {
            Stretch next = still.element();
            byDay(new Stretch(from, next.from()), this::addMeasured);
            from = Math.max(from, next.to());
            if (next.to() > covered.to()) {
                break;
            }
            still.remove();
        }
        byDay(new Stretch(from, covered.to()), this::addMeasured);
        endedDead = from >= covered.to() && from > covered.from();
    }

    private void addMeasured(long day, double seconds) {
        measured.merge(day, seconds, Double::sum);
    }

    private void byDay(Stretch stretch, BiConsumer<Long, Double> parts) {
        double from = stretch.from();
        // Less than a millisecond is the rounding of the last step.
        for (long day = calendar.dayOf(from);
                from < stretch.to() - 1e-3 || from == stretch.from() && from < stretch.to();
                day++) {
            double to = Math.min(stretch.to(), calendar.startOf(day + 1));
            parts.accept(day, to - from);
            from = to;
        }
    }

    /** After the last file of a campaign that ends at that time. */
    void finish(double end, Values values) {
        if (end - until > pause) {
            gaps.add(new Stretch(until, end), 0);
        }
        findQuietDays(values.get(QUIET));
        findLivelyDays(values.get(QUIET));
        findDrift();
    }

    /** A gauge that has come off its steel still shows noise. */
    private void findQuietDays(double share) {
        List<Long> days = levels.keySet().stream()
                .filter(day -> levelOn(day).samples() > 0 && measuredOn(day) >= LEAST_FOR_QUIET)
                .toList();
        double[] deviations = days.stream()
                .mapToDouble(day -> levelOn(day).deviation())
                .sorted()
                .toArray();
        for (long day : days) {
            double usual = deviations[deviations.length - Math.min(TYPICAL_DAYS, (deviations.length + 1) / 2)];
            if (levelOn(day).deviation() < share * usual) {
                quiet.add(new Stretch(calendar.startOf(day), calendar.startOf(day + 1)), 0);
                measured.remove(day);
            }
        }
    }

    /** Too few to make the others quiet, they may be spikes, or else the only days on which the gauge worked. */
    private void findLivelyDays(double share) {
        List<Long> days = measured.keySet().stream()
                .filter(day -> levelOn(day).samples() > 1)
                .toList();
        boolean anyLong = days.stream().anyMatch(day -> measuredOn(day) >= LEAST_FOR_QUIET);
        double calmest = days.stream()
                .filter(day -> !anyLong || measuredOn(day) >= LEAST_FOR_QUIET)
                .mapToDouble(day -> levelOn(day).deviation())
                .min()
                .orElse(0);
        days.stream()
                .filter(day -> share * levelOn(day).deviation() > calmest)
                .forEach(day -> lively.add(new Stretch(calendar.startOf(day), calendar.startOf(day + 1)), 0));
    }

    /** Compares the level of the first full days with that of the last, and the change with a usual day's range. */
    private void findDrift() {
        double fullest = measured.values().stream()
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
        List<Long> days = measured.keySet().stream()
                .filter(day -> measuredOn(day) >= fullest / 2
                        && !deadDays.contains(day)
                        && levelOn(day).samples() > 0)
                .toList();
        int some = Math.min(TYPICAL_DAYS, days.size() / 2);
        if (some == 0) {
            return;
        }
        double shift = median(days.subList(days.size() - some, days.size()), Level::mean)
                - median(days.subList(0, some), Level::mean);
        if (Math.abs(shift) > median(days, level -> level.highest() - level.lowest())) {
            Stretch when = new Stretch(calendar.startOf(days.get(0)), calendar.startOf(days.get(days.size() - 1) + 1));
            drift = Optional.of(new Finding(Finding.Kind.DRIFT, when, shift));
        }
    }

    private double median(List<Long> days, ToDoubleFunction<Level> quantity) {
        double[] sorted =
                days.stream().map(this::levelOn).mapToDouble(quantity).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private Level levelOn(long day) {
        return levels.getOrDefault(day, Level.NONE);
    }

    private double measuredOn(long day) {
        return measured.getOrDefault(day, 0.0);
    }

    /** The seconds in which it was measuring, by day. */
    NavigableMap<Long, Double> measured() {
        return measured;
    }

    /** The longest of each kind. */
    List<Finding> findings() {
        return Stream.concat(Stream.of(gaps, dead, quiet, lively).flatMap(Outages::findings), drift.stream())
                .toList();
    }

    /** Whether there are more findings than it gives. */
    boolean hasMore() {
        return Stream.of(gaps, dead, quiet, lively).anyMatch(outages -> outages.count() > Outages.LISTED);
    }
}
