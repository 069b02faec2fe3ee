package org.beachmark.loads.internal.records;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.roles.TimeColumns;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Survey;

/** Follows the times of one file, be they in a column or a step in its header. */
public final class RecordClock {
    private final String name;
    private final Optional<TimeReader> reader;

    /** In s, where there is no reader. */
    private final double step;

    private String fault = "";
    private long rows;
    private long advances;
    private String firstPlace = "";
    private double first;
    private double last;
    private TimeSpan.Jump jump = TimeSpan.NONE.jump();

    /**
     * The times of a file's rows, or of some that follow one another.
     *
     * @param lacksUnit whether plain numbers were taken for seconds
     */
    record Reading(TimeSpan span, String firstPlace, boolean numeric, boolean lacksUnit) {
        static final Reading NONE = new Reading(TimeSpan.NONE, "", false, false);

        /** The same as to read on through the next rows of that file. */
        Reading then(Reading next, String name) {
            if (!span.fault().isEmpty() || next.equals(NONE)) {
                return this;
            }
            TimeSpan later = next.span();
            double advance = later.first() - span.last();
            String fault = !next.firstPlace().isEmpty() && advance < 0
                    ? name + ", " + Messages.TIME_RUNS_BACKWARDS_ROWS_WERE.text(next.firstPlace())
                    : later.fault();
            TimeSpan.Jump longest = advance > span.jump().length()
                    ? new TimeSpan.Jump(advance, name + ", " + next.firstPlace())
                    : span.jump();
            TimeSpan joined = new TimeSpan(
                    span.rows() + later.rows(),
                    span.advances() + later.advances() + (advance > 0 ? 1 : 0),
                    span.origin(),
                    span.first(),
                    later.last(),
                    0,
                    later.jump().length() > longest.length() ? later.jump() : longest,
                    fault);
            return new Reading(joined, firstPlace, numeric, lacksUnit);
        }

        /** A sentence that has yet to be given its subject. */
        Optional<String> doubt() {
            if (!span.fault().isEmpty()) {
                return Optional.empty();
            }
            if (span.advances() > 0) {
                return lacksUnit ? Optional.of(Messages.TIME_COLUMN_HAS_NO_UNIT.text()) : Optional.empty();
            }
            return span.rows() > 1 && numeric ? Optional.of(Messages.TIME_STANDS_STILL.text()) : Optional.empty();
        }
    }

    private RecordClock(String name, Optional<TimeReader> reader, double step) {
        this.name = name;
        this.reader = reader;
        this.step = step;
    }

    /**
     * The channel's own step, or else the first time column; but where several have a unit, each times the channels
     * to its right. A column that the user names comes before all.
     */
    static Optional<RecordClock> of(Survey table, List<Integer> timeColumns, int channel, Account account) {
        OptionalDouble step = table.sampling(channel).step();
        boolean told = account.values().find(TimeColumns.COLUMN).isPresent();
        if (step.isPresent() && !told && account.values().find(TimeColumns.UNIT).isEmpty()) {
            timeColumns.stream()
                    .limit(1)
                    .forEach(i -> account.use(i, Messages.ROLE_STEP.text(), Dimension.TIME.text(step.getAsDouble())));
            return Optional.of(new RecordClock(table.name(), Optional.empty(), step.getAsDouble()));
        }
        if (timeColumns.isEmpty() && account.values().find(TimeColumns.UNIT).isPresent()) {
            throw TimeColumns.UNIT.fault(Messages.HAS_NO_TIME_COLUMN.text(table.name()));
        }
        boolean several =
                timeColumns.stream().allMatch(i -> table.columns().get(i).unit().equals("s"));
        Optional<TimeReader> reader = timeColumns.stream()
                .filter(i -> i < channel && (several || opensGroup(table, timeColumns, i)))
                .max(Comparator.naturalOrder())
                .or(() -> timeColumns.stream().findFirst())
                .map(i -> new TimeReader(table, i, account.values()));
        reader.ifPresent(found -> found.account(account));
        return reader.map(found -> new RecordClock(table.name(), reader, 0));
    }

    private static boolean opensGroup(Survey table, List<Integer> timeColumns, int column) {
        return timeColumns.stream().allMatch(i -> table.heading(i).isIn(Dimension.TIME))
                && !timeColumns.contains(column - 1);
    }

    /** Those columns and, as the last, that of the times if they are read. */
    DataTable.Wanted wanted(List<Integer> columns) {
        return reader.isPresent() ? reader.get().wanted(columns) : new DataTable.Wanted(columns, OptionalLong.empty());
    }

    /** Seconds for each unit of the times. */
    public double scale() {
        return reader.isPresent() ? reader.get().scale() : step;
    }

    /** The second since 1970 from which dated stamps count; 0 for other times. */
    public long origin() {
        return reader.isPresent() ? reader.get().origin() : 0;
    }

    /** Whether the times are stamps that give their offset from UTC. */
    public boolean isZoned() {
        return reader.filter(TimeReader::isZoned).isPresent();
    }

    /** Why the times that have been read cannot be trusted; empty if they can. */
    public String readingFault() {
        return reader.map(TimeReader::fault).orElse("");
    }

    /** What puts this file's seconds on the clock of the files before it. */
    double offsetAfter(TimeSpan before) {
        return before.offset(origin(), first);
    }

    /** The time of the row that the table stands on; NaN if it has none. */
    double read() {
        return reader.isPresent() && fault.isEmpty() ? reader.get().read() : Double.NaN;
    }

    /** The times of a block that follows so many rows, untested. */
    public double[] times(DataTable.Block block, long rowsBefore) {
        if (reader.isPresent()) {
            return block.numbers()[block.numbers().length - 1];
        }
        double[] times = new double[block.to()];
        for (int i = block.from(); i < block.to(); i++) {
            times[i] = rowsBefore + i - block.from();
        }
        return times;
    }

    /** Takes a block's rows, and gives their times. */
    double[] tick(DataTable.Block block) {
        double[] times = times(block, rows);
        fault = fault.isEmpty() ? readingFault() : fault;
        if (fault.isEmpty()) {
            follow(times, scale(), block);
        }
        return times;
    }

    private void follow(double[] times, double scale, DataTable.Block block) {
        if (rows == 0) {
            first = times[block.from()] * scale;
            last = first;
            firstPlace = block.place().apply(block.from());
        }
        double before = last;
        double longest = jump.length();
        int longestAt = -1;
        int level = 0;
        for (int i = block.from(); i < block.to(); i++) {
            double time = times[i] * scale;
            double advance = time - before;
            if (advance > longest) {
                longest = advance;
                longestAt = i;
            } else if (advance == 0) {
                level++;
            } else if (!(advance > 0)) {
                fault = Double.isNaN(time)
                        ? TimeReader.noTime(block.place().apply(i), "NaN")
                        : Messages.TIME_RUNS_BACKWARDS_ROWS_WERE.text(
                                block.place().apply(i));
                return;
            }
            before = time;
        }
        last = before;
        rows += block.to() - block.from();
        advances += block.to() - block.from() - level;
        if (longestAt >= 0) {
            jump = new TimeSpan.Jump(longest, name + ", " + block.place().apply(longestAt));
        }
    }

    /** Whether it can start at any row. */
    boolean needsNoHistory() {
        return reader.filter(TimeReader::needsNoHistory).isPresent();
    }

    Reading reading() {
        return new Reading(
                new TimeSpan(
                        rows, advances, origin(), first, last, 0, jump, fault.isEmpty() ? "" : name + ", " + fault),
                firstPlace,
                reader.filter(TimeReader::isNumeric).isPresent(),
                reader.filter(TimeReader::lacksUnit).isPresent());
    }
}
