package org.beachmark.loads.internal.traces;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;
import org.beachmark.loads.internal.records.Channel;
import org.beachmark.loads.internal.records.CountedRecord;
import org.beachmark.loads.internal.records.Trace;

/** A record thinned for a chart: the lowest and the highest sample of each bucket. Buckets double as it grows. */
public final class ThinnedRecord implements Trace {
    private static final int BUCKETS = 100_000;
    /** Each bucket has a low and a high point, and each point a value, a row number and a time. */
    private static final int POINT = 3;

    private static final int BUCKET = 2 * POINT;
    private final double[] points;
    private final double[] start = new double[POINT];
    private final double[] end = new double[POINT];
    private int buckets;
    private long perBucket = 1;
    private long room;

    /** With enough buckets for a chart that is zoomed without reading again. */
    public ThinnedRecord() {
        this(BUCKETS);
    }

    /** With an even number of buckets. */
    ThinnedRecord(int most) {
        points = new double[most * BUCKET];
    }

    @Override
    public void add(double value, long row, double time) {
        if (buckets == 0) {
            start[1] = row;
            start[2] = time;
        }
        end[1] = row;
        end[2] = time;
        if (room == 0) {
            if (buckets * BUCKET == points.length) {
                halve();
            }
            set(buckets * BUCKET, value, row, time);
            set(buckets * BUCKET + POINT, value, row, time);
            buckets++;
            room = perBucket;
        }
        room--;
        int low = (buckets - 1) * BUCKET;
        if (value < points[low]) {
            set(low, value, row, time);
        } else if (value > points[low + POINT]) {
            set(low + POINT, value, row, time);
        }
    }

    /** The chart of the record that was counted with those values. The label says what its samples are. */
    public Chart chart(CountedRecord record, String label, Values values) {
        return chart(
                record.duration().isPresent(), new Output("value", label, record.unit()), Channel.isFiltered(values));
    }

    long perBucket() {
        return perBucket;
    }

    /** The place of the first sample, which need not be the lowest or highest of its bucket. */
    double start(boolean timed) {
        return start[timed ? 2 : 1];
    }

    double end(boolean timed) {
        return end[timed ? 2 : 1];
    }

    static Chart.Axis axis(boolean timed) {
        return Chart.Axis.of(
                timed
                        ? new Output("time", Messages.TIME.text(), "s")
                        : new Output("sample", Messages.SAMPLE.text(), ""),
                false);
    }

    List<Series.Point> line(boolean timed) {
        List<Series.Point> line = new ArrayList<>();
        for (int low = 0; low < buckets * BUCKET; low += BUCKET) {
            int first = points[low + 1] <= points[low + POINT + 1] ? low : low + POINT;
            int second = 2 * low + POINT - first;
            line.add(new Series.Point(points[first + (timed ? 2 : 1)], points[first]));
            if (points[first + 1] != points[second + 1]) {
                line.add(new Series.Point(points[second + (timed ? 2 : 1)], points[second]));
            }
        }
        return line;
    }

    public Chart chart(boolean timed, Output quantity, boolean cleaned) {
        String caption = (perBucket > 2 ? Messages.LOWEST_AND_HIGHEST_OF_EVERY.text(perBucket) : "")
                + (cleaned ? Messages.BEFORE_SPIKES_AND_DRIFT.text() : "");
        return new Chart(
                "history",
                Messages.HISTORY.text(),
                axis(timed),
                Chart.Axis.of(quantity, false),
                List.of(new Series(Messages.FILE_LABEL.text(), Series.Style.LINE, 0, line(timed))),
                caption.strip());
    }

    private void set(int at, double value, long row, double time) {
        points[at] = value;
        points[at + 1] = row;
        points[at + 2] = time;
    }

    private void halve() {
        buckets /= 2;
        perBucket *= 2;
        for (int i = 0; i < buckets; i++) {
            int one = 2 * i * BUCKET;
            int other = one + BUCKET;
            int high = points[other + POINT] > points[one + POINT] ? other : one;
            System.arraycopy(points, points[other] < points[one] ? other : one, points, i * BUCKET, POINT);
            System.arraycopy(points, high + POINT, points, i * BUCKET + POINT, POINT);
        }
    }
}
