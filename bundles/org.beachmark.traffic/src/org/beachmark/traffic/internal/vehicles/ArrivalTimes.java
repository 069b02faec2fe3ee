package org.beachmark.traffic.internal.vehicles;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.roles.TimeColumns;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Stamps;
import org.beachmark.io.internal.tables.Survey;

/** Reads when each vehicle came: a number of seconds, a stamp, or a date beside a time. */
final class ArrivalTimes {
    private final Survey table;
    private final int time;
    private final OptionalInt date;
    /** For numbers: the seconds in 1. */
    private final double unit;

    private final boolean stamped;
    private final Optional<Subseconds> part;

    /** Which reading of a date such as 03/04 to take; 0 is day first, 1 month first, and −1 not known yet. */
    private int order;

    private double last = Double.NaN;
    private long daysPassed;
    private List<Long> origin = List.of();

    ArrivalTimes(Survey table, int time, OptionalInt date, Optional<Subseconds> offered, Account account) {
        this.table = table;
        this.time = time;
        this.date = date;
        stamped = Stamps.isStamp(table.first(time));
        DataTable.Column heading = table.columns().get(time);
        int at = Measure.unitStart(heading, Dimension.TIME);
        String written = at < 0 ? heading.unit() : heading.name().substring(at);
        unit = Dimension.TIME.factor(written).orElse(1);
        if (!stamped && Dimension.TIME.factor(written).isEmpty()) {
            account.doubt(Messages.TIME_IS_TAKEN_IN_S.text(account.describe(time)));
        }
        account.use(time, Messages.TIME_ROLE.text(), stamped ? "" : Account.unit(Dimension.TIME.text(unit)));
        TimeColumns.doubtYear(table, date.orElse(time), account);
        order = order();
        part = offered.filter(column -> hasWholeSeconds());
        part.ifPresent(
                own -> account.use(own.column(), Messages.SUBSECONDS_ROLE.text(), "1/" + own.perSecond() + " s"));
    }

    private boolean hasWholeSeconds() {
        return stamped
                ? table.cells(time).stream()
                        .flatMap(cell -> Stamps.parse(cell).stream())
                        .allMatch(stamp -> stamp.nano() == 0)
                : Arrays.stream(table.numbers(time))
                        .allMatch(number -> Double.isNaN(number) || Coverage.isWhole(unit * number));
    }

    /** The reading that makes the rows ahead lie closer together, if one does. */
    private int order() {
        List<List<Long>> days = date.isPresent()
                ? table.cells(date.getAsInt()).stream().map(Stamps::date).toList()
                : table.cells(time).stream()
                        .flatMap(cell -> Stamps.parse(cell).stream())
                        .map(Stamps.Stamp::days)
                        .toList();
        long[] spreads = IntStream.range(0, 2)
                .mapToLong(reading -> {
                    LongSummaryStatistics all = days.stream()
                            .filter(day -> !day.isEmpty())
                            .mapToLong(day -> day.get(Math.min(reading, day.size() - 1)))
                            .summaryStatistics();
                    return all.getMax() - all.getMin();
                })
                .toArray();
        if (spreads[0] == spreads[1]) {
            return -1;
        }
        return spreads[1] < spreads[0] ? 1 : 0;
    }

    /** Whether a column holds the times or their dates. */
    boolean reads(int column) {
        return column == time || column == date.orElse(-1);
    }

    /** Of this row, in s from any origin; NaN if it has none. */
    double read() {
        double seconds = readOwn();
        if (part.isEmpty()) {
            return seconds;
        }
        return Coverage.isWhole(seconds) ? seconds + part.get().read(table) : Double.NaN;
    }

    private double readOwn() {
        Optional<Stamps.Stamp> stamp = stamped ? Stamps.parse(table.text(time)) : Optional.empty();
        double second = stamped
                ? stamp.map(own -> own.second() + 1e-9 * own.nano()).orElse(Double.NaN)
                : unit * table.number(time);
        List<Long> days = stamp.map(Stamps.Stamp::days).orElse(List.of());
        if (days.isEmpty() && date.isPresent()) {
            days = Stamps.date(table.text(date.getAsInt()));
            if (days.isEmpty()) {
                return Double.NaN;
            }
        }
        if (!days.isEmpty()) {
            return (double) Stamps.DAY * day(days) + second;
        }
        // A time of day alone starts again at midnight.
        daysPassed += stamped && second < last - Stamps.DAY / 2.0 ? 1 : 0;
        last = Double.isNaN(second) ? last : second;
        return (double) Stamps.DAY * daysPassed + second;
    }

    /** Days from the first row. Until a date shows which reading holds, both give the same. */
    private long day(List<Long> days) {
        origin = origin.isEmpty() ? days : origin;
        long dayFirst = days.get(0) - origin.get(0);
        long monthFirst = days.get(days.size() - 1) - origin.get(origin.size() - 1);
        if (order < 0 && dayFirst != monthFirst) {
            order = Math.abs(monthFirst - daysPassed) < Math.abs(dayFirst - daysPassed) ? 1 : 0;
        }
        daysPassed = order == 1 ? monthFirst : dayFirst;
        return daysPassed;
    }
}
