package org.beachmark.loads.internal.campaigns;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.beachmark.loads.internal.cleaning.Gate;
import org.beachmark.loads.internal.days.FileCount;
import org.beachmark.loads.internal.rainflow.CycleSink;
import org.beachmark.loads.internal.rainflow.RainflowCounter;

/** Joins the days of one gauge into its whole count. Each cycle goes to the day of its peak, whenever it closes. */
final class DayJoiner {
    private final LongFunction<CycleSink> days;
    private final Gate gate;
    private final RainflowCounter counter;

    /** The day that starts with each place among the points. */
    private final NavigableMap<Long, Long> starts = new TreeMap<>();

    private long points;

    /** It hands the cycles that are not below a range to the sink of their day. */
    DayJoiner(double least, LongFunction<CycleSink> days) {
        this.days = days;
        gate = new Gate(
                least, (range, mean, count, place) -> days.apply(dayAt(place)).cycle(range, mean, count, place));
        counter = new RainflowCounter(gate);
    }

    private long dayAt(long place) {
        return Objects.requireNonNull(starts.floorEntry(place)).getValue();
    }

    void add(FileCount.GaugeCount count) {
        gate.add(count.gated());
        for (FileCount.Day day : count.days()) {
            day.closed().replay(days.apply(day.day()));
            if (starts.isEmpty() || dayAt(points) != day.day()) {
                starts.put(points, day.day());
            }
            for (double point : day.open()) {
                counter.add(point);
                points++;
            }
        }
    }

    /** Counts the residue, and gives all that the gates have met. */
    Gate.Part finish(boolean repeats) {
        counter.finish(repeats);
        return gate.part();
    }
}
