package org.beachmark.loads.internal.records;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Stamps;

/** Follows the time column of one file. */
final class RecordClock {
    static final Parameter<String> TIME_COLUMN = Parameter.of(
                    "time-column", Messages.TIME_COLUMN_LABEL.text(), TextType.NAME, Messages.TIME_COLUMN_HELP.text())
            .optional()
            .asColumn();
    /** Spreadsheets number the days from 1900. */
    private static final double DAY_NUMBERS_FROM = 20_000;

    private static final double DAY_NUMBERS_TO = 80_000;

    private final DataTable table;
    private final int column;
    private final boolean stamps;
    private final String unit;
    private final double scale;
    private final long origin;
    /** The readings of the last stamp's date, and the day since the origin that it was taken for. */
    private List<Long> dates = List.of();

    private long day;
    private String fault = "";
    private long rows;
    private long advances;
    private double first;
    private double last;
    private TimeSpan.Jump jump = TimeSpan.NONE.jump();

    /** A clock on that column of a table that stands on its first row. */
    private RecordClock(DataTable table, int column) {
        this.table = table;
        this.column = column;
        stamps = Stamps.isStamp(table.text(column));
        unit = Columns.unit(table.columns().get(column), Dimension.TIME);
        scale = stamps || unit.isEmpty() ? 1 : Dimension.TIME.factor(unit).orElse(Double.NaN);
        Optional<Stamps.Stamp> start = Stamps.parse(table.text(column));
        dates = start.map(Stamps.Stamp::days).orElse(List.of());
        origin = dates.stream().distinct().count() == 1
                ? dates.get(0) * Stamps.DAY + start.orElseThrow().second()
                : 0;
        double number = table.parse(table.text(column));
        if (unit.isEmpty()
                && number > DAY_NUMBERS_FROM
                && number < DAY_NUMBERS_TO
                && Columns.mentions(table.columns().get(column), "date|datetime|timestamp|datum|日時")) {
            fault = Messages.TIME_COLUMN_ITS_NUMBERS_MAY.text();
        }
        if (Double.isNaN(scale)) {
            fault = Messages.TIME_COLUMN_ITS_UNIT_IS_NOT_ONE.text(unit, String.join(", ", Dimension.TIME.units()));
        }
    }

    /** The columns that hold times, judged by the header and the first row, on which the table must stand. */
    static List<Integer> timeColumns(DataTable table, Context context) {
        Optional<String> named = context.values().find(TIME_COLUMN);
        if (named.isPresent()) {
            return List.of(Columns.named(table, TIME_COLUMN, named.get()));
        }
        // Of a date and a time of day side by side, the time of day leads.
        return IntStream.range(0, table.columns().size())
                .filter(i -> isTime(table.columns().get(i)) || Stamps.isStamp(table.text(i)) || isDate(table.text(i)))
                .boxed()
                .sorted(Comparator.comparing(i -> isDate(table.text(i))))
                .toList();
    }

    /** The first time column; but where several are in seconds, each times the channels to its right. */
    static Optional<RecordClock> of(DataTable table, List<Integer> timeColumns, int channel) {
        boolean several =
                timeColumns.stream().allMatch(i -> table.columns().get(i).unit().equals("s"));
        return timeColumns.stream()
                .filter(i -> several && i < channel)
                .max(Comparator.naturalOrder())
                .or(() -> timeColumns.stream().findFirst())
                .map(i -> new RecordClock(table, i));
    }

    private static boolean isDate(String text) {
        return Stamps.parse(text + " 0:00")
                .filter(stamp -> !stamp.days().isEmpty())
                .isPresent();
    }

    private static boolean isTime(DataTable.Column column) {
        String unit = Columns.unit(column, Dimension.STRESS, Dimension.STRAIN);
        boolean measured = Dimension.STRESS.factor(unit).isPresent()
                || Dimension.STRAIN.factor(unit).isPresent();
        return Dimension.TIME.factor(column.unit()).isPresent()
                || !measured
                        && Columns.mentions(
                                column, "time|timestamp|date|datetime|zeit|zeitstempel|datum|uhrzeit|.*時間|時刻|日時")
                || column.name().equalsIgnoreCase("t") && unit.isEmpty();
    }

    /** Those columns and, as the last, this one. */
    DataTable.Wanted wanted(List<Integer> columns) {
        return new DataTable.Wanted(
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                stamps ? OptionalLong.of(origin) : OptionalLong.empty());
    }

    /** Seconds for each unit of the column. */
    double scale() {
        return scale;
    }

    /** What puts this file's seconds on the clock of the files before it. */
    double offsetAfter(TimeSpan before) {
        return before.offset(origin, first);
    }

    /** The time of the row that the table stands on, in the column's unit; NaN, and a fault, if it has none. */
    double read() {
        if (!fault.isEmpty()) {
            return Double.NaN;
        }
        String text = table.text(column);
        double time;
        try {
            time = stamps ? Stamps.parse(text).map(this::seconds).orElse(Double.NaN) : table.number(column);
        } catch (InputException e) {
            time = Double.NaN;
        }
        if (Double.isNaN(time) && fault.isEmpty()) {
            noTime(table.place(), text);
        }
        return time;
    }

    void tick(double[] times, DataTable.Block block) {
        if (!fault.isEmpty()) {
            return;
        }
        if (rows == 0) {
            first = times[block.from()] * scale;
            last = first;
        }
        double before = last;
        double longest = jump.length();
        int longestAt = -1;
        int level = 0;
        for (int i = block.from(); i < block.to(); i++) {
            double time = times[i] * scale;
            double step = time - before;
            if (step > longest) {
                longest = step;
                longestAt = i;
            } else if (step == 0) {
                level++;
            } else if (!(step > 0)) {
                fault = Messages.TIME_RUNS_BACKWARDS_ROWS_WERE.text(
                        block.place().apply(i));
                if (Double.isNaN(time)) {
                    noTime(block.place().apply(i), "NaN");
                }
                return;
            }
            before = time;
        }
        last = before;
        rows += block.to() - block.from();
        advances += block.to() - block.from() - level;
        if (longestAt >= 0) {
            jump = new TimeSpan.Jump(
                    longest, table.name() + ", " + block.place().apply(longestAt));
        }
    }

    TimeSpan span(Consumer<String> warnings) {
        if (fault.isEmpty() && advances > 0 && !stamps && unit.isEmpty()) {
            warnings.accept(Messages.TIME_COLUMN_HAS_NO_UNIT.text());
        }
        return new TimeSpan(
                rows, advances, origin, first, last, 0, jump, fault.isEmpty() ? "" : table.name() + ", " + fault);
    }

    private void noTime(String place, String text) {
        fault = Messages.IS_NOT_TIME_IN_OR_TIME_STAMP.text(place, text, Dimension.TIME.units());
    }

    /** Stamps count from the first one, which keeps their fractions exact enough. */
    private double seconds(Stamps.Stamp stamp) {
        if (origin != 0 && stamp.days().stream().distinct().count() == 1) {
            dates = stamp.days();
            day = dates.get(0) - Math.floorDiv(origin, Stamps.DAY);
        } else if (!stamp.days().equals(dates)) {
            // Where day and month could be either way round, only the step to the next day is beyond doubt.
            if (dates.stream().noneMatch(date -> stamp.days().contains(date + 1))) {
                fault = Messages.DAY_AND_MONTH_OF_COULD_BE_EITHER.text(table.place(), table.text(column));
            }
            dates = stamp.days();
            day++;
        } else if (dates.isEmpty() && rows > 0 && last - day * Stamps.DAY - stamp.second() > Stamps.DAY - 3600) {
            // A time of day without a date has passed midnight.
            day++;
        }
        return day * Stamps.DAY + stamp.second() - Math.floorMod(origin, Stamps.DAY) + stamp.nano() * 1e-9;
    }
}
