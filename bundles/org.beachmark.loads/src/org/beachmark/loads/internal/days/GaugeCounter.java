package org.beachmark.loads.internal.days;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Values;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.loads.internal.cleaning.Gate;
import org.beachmark.loads.internal.records.Channel;

/** Counts one gauge of one file, day by day. */
final class GaugeCounter {
    /** Two files may give one moment as doubles that differ by this much, in s. */
    private static final double SAME_TIME = 1e-6;

    private final Channel channel;
    private final GaugeWatch watch;
    private final double factor;
    private final double after;
    private final int gauges;
    private final List<FileCount.Day> days = new ArrayList<>();
    private RangeTally tally;

    /** It counts the rows after a time, as one of so many gauges. */
    GaugeCounter(int column, Scaling scaling, double after, int gauges, FileClock clock, Values values) {
        this.after = after + SAME_TIME;
        this.gauges = gauges;
        factor = scaling.factor();
        tally = new RangeTally(gauges);
        watch = new GaugeWatch(clock, values);
        channel = new Channel(column, scaling, values, this::closed, Optional.of(watch));
    }

    private void closed(double range, double mean, double count, long place) {
        tally.cycle(range, mean, count, place);
    }

    /** Takes rows of one day. */
    void take(double[] numbers, DataTable table, DataTable.Block block, double[] times) {
        int from = block.from();
        while (from < block.to() && times[from] <= after) {
            from++;
        }
        DataTable.Block rest = new DataTable.Block(block.numbers(), from, block.to(), block.place());
        channel.take(numbers, factor, new Channel.Rows(table, rest, block.place(), times, 1, 0));
    }

    /** Closes a day, and gives the number of the values that are kept of it. */
    int endDay(long day) {
        FileCount.Day ended = new FileCount.Day(day, watch.takeLevel(), tally.ranges(), channel.cut());
        if (ended.level().samples() > 0 || ended.open().length > 0) {
            days.add(ended);
        }
        tally = new RangeTally(gauges);
        return 2 * ended.closed().ranges().length + ended.open().length;
    }

    /** After the last row, which is of that day. */
    FileCount.GaugeCount finish(long day, Consumer<String> warnings) {
        channel.flush(warnings);
        endDay(day);
        return new FileCount.GaugeCount(
                watch.covered(), watch.dead(), channel.gated().orElse(new Gate.Part(0, 0, 0)), List.copyOf(days));
    }
}
