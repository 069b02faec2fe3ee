package org.beachmark.loads.internal.traces;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beachmark.core.internal.FileReading.Stretch;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;
import org.beachmark.loads.internal.records.Channel;
import org.beachmark.loads.internal.records.CountedRecord;
import org.beachmark.loads.internal.records.Trace;

/** Draws the samples that reach the counter, by watching a real count. */
public final class RecordDrawing {
    private static final int BUCKETS = 20_000;

    private RecordDrawing() {}

    /** Those that bear on the reading, and then the filters. The gate acts on cycles, and not on samples. */
    public static List<Parameter<?>> parameters(List<Parameter<?>> reading) {
        return Stream.concat(reading.stream(), Stream.of(Channel.SPIKE, Channel.DRIFT))
                .toList();
    }

    /** All that a count sees; empty if a part of it is a saved count. */
    public static Optional<Stretch> whole(Function<Trace, CountedRecord> count, Function<CountedRecord, String> label) {
        ThinnedRecord thinned = new ThinnedRecord(BUCKETS);
        CountedRecord record = count.apply(new CleanedTrace(thinned));
        if (!record.ordered()) {
            return Optional.empty();
        }
        boolean timed = record.duration().isPresent();
        Chart.Axis y = Chart.Axis.of(new Output("value", label.apply(record), record.unit()), false);
        Chart chart = chart(ThinnedRecord.axis(timed), y, thinned.line(timed));
        return Optional.of(new Stretch(chart, timed, thinned.start(timed), thinned.end(timed), thinned.perBucket()));
    }

    /** The count starts at the beginning, since the filters draw on what came before, and stops behind the stretch. */
    public static Stretch part(Function<Trace, CountedRecord> count, Stretch whole, double from, double to) {
        Window window = new Window(whole.timed(), from, to);
        try {
            count.apply(new CleanedTrace(window));
        } catch (Enough e) {
            // The rest of the record is not needed.
        }
        Chart chart = chart(whole.chart().x(), whole.chart().y(), window.thinned.line(whole.timed()));
        return new Stretch(chart, whole.timed(), from, to, window.thinned.perBucket());
    }

    private static Chart chart(Chart.Axis x, Chart.Axis y, List<Series.Point> line) {
        return new Chart(
                "history", Messages.HISTORY.text(), x, y, List.of(new Series("", Series.Style.LINE, 0, line)), "");
    }

    /** Keeps the samples between two places, and one on either side, to which the line runs on. */
    private static final class Window implements Trace {
        private final ThinnedRecord thinned = new ThinnedRecord(BUCKETS);
        private final boolean timed;
        private final double from;
        private final double to;
        private double valueBefore = Double.NaN;
        private long rowBefore;
        private double timeBefore;

        Window(boolean timed, double from, double to) {
            this.timed = timed;
            this.from = from;
            this.to = to;
        }

        @Override
        public void add(double value, long row, double time) {
            double place = timed ? time : row;
            if (place < from) {
                valueBefore = value;
                rowBefore = row;
                timeBefore = time;
                return;
            }
            if (!Double.isNaN(valueBefore)) {
                thinned.add(valueBefore, rowBefore, timeBefore);
                valueBefore = Double.NaN;
            }
            thinned.add(value, row, time);
            if (place > to) {
                throw new Enough();
            }
        }
    }

    /** Ends a count early. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
