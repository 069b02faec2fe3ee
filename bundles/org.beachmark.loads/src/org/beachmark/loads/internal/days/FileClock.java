package org.beachmark.loads.internal.days;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.records.RecordClock;

/** Dates the rows of one file, and finds their usual step. */
final class FileClock {
    static final Parameter<Double> GAP = Parameter.of(
                    "gap",
                    Messages.GAP_LABEL.text(),
                    NumberType.positive(Dimension.TIME).needingUnit(),
                    Messages.GAP_HELP.text())
            .optional()
            .inGroup(Groups.MONITORING);

    /** Numbers between these are seconds since 1970: the years 2001 to 2096. */
    private static final double UNIX_FROM = 1e9;

    private static final double UNIX_TO = 4e9;
    private static final double LAST_SECOND = 3.25e10;
    private static final int STEPS_JUDGED = 101;
    private static final int STEPS_IN_GAP = 10;

    /** In s. */
    private static final double SHORTEST_GAP = 1;

    private final String name;
    private final RecordClock clock;
    private final Optional<Instant> header;
    private final ZoneClock zone;
    private final Optional<Double> givenGap;
    private final double[] steps = new double[STEPS_JUDGED];
    private int judged;
    private double step;
    private boolean settled;
    private double base;
    private boolean zoned;
    private double[] times = {};
    private long rows;
    private double first;
    private double last;

    /** The header may say when the first sample was taken. */
    FileClock(String name, Optional<RecordClock> clock, Optional<Instant> header, Values values) {
        this.name = name;
        this.clock = clock.orElseThrow(() -> new InputException(Messages.HAS_NO_DATES.text(name)));
        this.header = header;
        zone = new ZoneClock(Calendar.of(values).zone());
        givenGap = values.find(GAP);
    }

    /** The times of the next rows, in seconds since 1970, at the indices of the block. */
    double[] take(DataTable.Block block) {
        double[] read = clock.times(block, rows);
        if (!clock.readingFault().isEmpty()) {
            throw new InputException(name + ": " + clock.readingFault());
        }
        double scale = clock.scale();
        if (rows == 0) {
            begin(read[block.from()] * scale);
        }
        times = times.length < block.to() ? new double[read.length] : times;
        for (int i = block.from(); i < block.to(); i++) {
            double shown = base + read[i] * scale;
            if (!(Math.abs(shown) < LAST_SECOND)) {
                throw new InputException(
                        Messages.ROW_HAS_NO_TIME.text(name, block.place().apply(i)));
            }
            times[i] = zoned ? shown : zone.time(shown);
            if (rows++ == 0) {
                first = times[i];
                last = first;
            }
            follow(times[i], block, i);
        }
        return times;
    }

    private void begin(double time) {
        if (clock.origin() != 0) {
            base = clock.origin();
            zoned = clock.isZoned();
        } else if (time > UNIX_FROM && time < UNIX_TO && header.isEmpty()) {
            zoned = true;
        } else {
            Instant start = header.orElseThrow(() -> new InputException(Messages.HAS_NO_DATES.text(name)));
            base = start.getEpochSecond() + start.getNano() * 1e-9 - time;
        }
    }

    private void follow(double time, DataTable.Block block, int index) {
        if (!(time >= last)) {
            Messages fault = Double.isNaN(time) ? Messages.TIME_IS_NOT_IN_ZONE : Messages.TIME_RUNS_BACKWARDS;
            throw new InputException(fault.text(name, block.place().apply(index)));
        }
        if (!settled && time > last) {
            steps[judged++] = time - last;
            if (judged == STEPS_JUDGED) {
                settle();
            }
        }
        last = time;
    }

    /** Takes the median of the steps so far for the usual one. To be called after the last row. */
    void settle() {
        if (!settled && judged > 0) {
            Arrays.sort(steps, 0, judged);
            step = steps[(judged - 1) / 2];
        }
        settled = true;
    }

    /** A longer pause is a gap. Until the clock is settled, this is the least that it can become. */
    double gap() {
        return givenGap.orElse(Math.max(SHORTEST_GAP, STEPS_IN_GAP * step));
    }

    /** The time that ten usual steps take, or 0 until that is known. */
    double severalSteps() {
        return STEPS_IN_GAP * step;
    }

    double step() {
        return step;
    }

    long rows() {
        return rows;
    }

    Stretch span() {
        return new Stretch(first, last);
    }

    boolean isZoned() {
        return zoned;
    }
}
