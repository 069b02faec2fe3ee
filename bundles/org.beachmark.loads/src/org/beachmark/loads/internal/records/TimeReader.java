package org.beachmark.loads.internal.records;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.headings.Units;
import org.beachmark.io.internal.roles.TimeColumns;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Stamps;
import org.beachmark.io.internal.tables.Survey;

/** Reads the time of each row of one file: a number, a stamp, or a date beside a time of day. */
final class TimeReader {
    /** Spreadsheets number the days from 1900. */
    private static final double DAY_NUMBERS_FROM = 20_000;

    private static final double DAY_NUMBERS_TO = 80_000;
    private static final int HOUR = 3600;
    private static final int MOST_OF_YEAR = 300;
    private static final Pattern TWO_FIELDS = Pattern.compile("\\d+:\\d\\d");
    private static final Pattern MINUTES = Pattern.compile("\\d+:\\d\\d[.,]\\d+");

    private final Survey table;
    private final int column;
    private final OptionalInt dateColumn;
    private final boolean stamps;
    private final String unit;
    private final double scale;
    private final long origin;

    /** After which a clock without a date starts again, in s. */
    private final int period;

    /** The readings of the last stamp's date, and the day since the origin that it was taken for. */
    private List<Long> dates;

    /** The day that the last date would be, if it had a year of two digits first. */
    private Optional<Long> yearFirst;

    private String dateText = "";
    private long day;
    private double last = Double.NaN;
    private String fault = "";

    TimeReader(Survey table, int column, Values values) {
        this.table = table;
        this.column = column;
        String text = table.first(column);
        String said = TimeColumns.unit(table.heading(column), values);
        stamps = Stamps.isStamp(text) || !Stamps.date(text).isEmpty();
        unit = stamps || !said.contains(":") || table.heading(column).text().contains(":") ? said : "";
        scale = stamps || unit.isEmpty() ? 1 : Dimension.TIME.factor(unit).orElse(Double.NaN);
        boolean minutes = isInMinutes() && TWO_FIELDS.matcher(text).matches()
                || MINUTES.matcher(text).matches();
        period = minutes ? HOUR : Stamps.DAY;
        boolean undated = !minutes
                && stamp(text).filter(stamp -> !TimeColumns.isDated(stamp)).isPresent();
        dateColumn = table.where(i -> undated && TimeColumns.isDate(table, i)).stream()
                .mapToInt(Integer::intValue)
                .findFirst();
        dates = days(dateColumn.isPresent() ? table.first(dateColumn.getAsInt()) : text);
        yearFirst = Stamps.yearFirst(table.first(dateColumn.orElse(column)));
        origin = dates.stream().distinct().count() == 1
                ? dates.get(0) * Stamps.DAY
                        + stamp(text).map(Stamps.Stamp::second).orElse(0)
                : 0;
        checkUnit(table.parse(text));
        checkMultiplier(values);
    }

    /** Under "Time (min)", 2:30 is two and a half of them. */
    private boolean isInMinutes() {
        return unit.equals(TimeColumns.MINUTES) || Dimension.TIME.factor(unit).orElse(HOUR) < HOUR;
    }

    private void checkMultiplier(Values values) {
        if (!stamps
                && table.heading(column).multiplier().factor() != 1
                && values.find(TimeColumns.UNIT).isEmpty()) {
            fault = Messages.TIME_HAS_MULTIPLIER.text();
        }
    }

    private void checkUnit(double first) {
        Heading heading = table.heading(column);
        boolean dated = unit.isEmpty()
                && !stamps
                && (heading.has(Term.DATE) || heading.column().name().matches("(?i).*(stamp|datetime).*"));
        if (dated && first > DAY_NUMBERS_FROM && first < DAY_NUMBERS_TO) {
            fault = Messages.TIME_COLUMN_ITS_NUMBERS_MAY.text();
        } else if (dated && table.first(column).matches("(19|20)\\d\\d[01]\\d[0-3]\\d.*")) {
            fault = Messages.NUMBERS_MAY_BE_DATES.text();
        }
        if (Double.isNaN(scale)) {
            fault = Messages.TIME_COLUMN_ITS_UNIT_IS_NOT_ONE.text(unit, String.join(", ", Dimension.TIME.units()));
        }
    }

    private Optional<Stamps.Stamp> stamp(String text) {
        Optional<Stamps.Stamp> stamp = Stamps.parse(text);
        if (stamp.isEmpty()) {
            return Optional.of(new Stamps.Stamp(Stamps.date(text), 0, 0)).filter(TimeColumns::isDated);
        }
        if (period == HOUR && TWO_FIELDS.matcher(text).matches()) {
            return Optional.of(new Stamps.Stamp(List.of(), stamp.get().second() / 60, 0));
        }
        return stamp;
    }

    private List<Long> days(String text) {
        return stamp(text).map(Stamps.Stamp::days).orElse(List.of());
    }

    /** Gives the columns their roles, and warns of what had to be assumed. */
    void account(Account account) {
        String form = stamps && !unit.contains(":") ? Messages.TIME_STAMPS.text() : unit;
        account.use(column, Messages.ROLE_TIME.text(), form.isEmpty() ? "s" : form);
        dateColumn.ifPresent(date -> account.use(date, Messages.ROLE_DATE.text(), ""));
        doubtUnit(account);
        doubtForm(account);
        TimeColumns.doubtYear(table, dateColumn.orElse(column), account);
    }

    private void doubtUnit(Account account) {
        Heading heading = table.heading(column);
        boolean other = heading.multiplier().factor() != 1
                || heading.isIn(Dimension.TIME)
                        && Dimension.TIME.factor(heading.unit()).orElse(0) != scale;
        if (!stamps && other && account.values().find(TimeColumns.UNIT).isPresent()) {
            account.doubt(Messages.TIME_UNIT_REPLACES_HEADING.text(account.describe(column), unit));
        }
    }

    private void doubtForm(Account account) {
        if (dateColumn.isEmpty()
                && TimeColumns.isDate(table, column)
                && table.distinct(column).stream()
                        .allMatch(cell -> Stamps.date(cell).size() > 1)) {
            account.doubt(Messages.DATES_ARE_TAKEN_AS_DAYS.text(account.describe(column)));
        }
        boolean told = unit.contains(":") || Units.isOne(unit, Dimension.TIME);
        if (TWO_FIELDS.matcher(table.first(column)).matches() && dateColumn.isEmpty() && !told) {
            account.doubt(Messages.TWO_FIELDS_AS_HOURS.text(account.describe(column)));
        }
    }

    boolean isNumeric() {
        return !stamps;
    }

    /** Whether a row's time can be read without those before it. Dates that open with the year are beyond doubt. */
    boolean needsNoHistory() {
        return !stamps
                || dateColumn.isEmpty() && origin != 0 && table.first(column).matches("\\d{4}-.*");
    }

    /** Whether the stamps give their offset from UTC. */
    boolean isZoned() {
        return Stamps.isZoned(table.first(column));
    }

    /** Whether plain numbers are taken for seconds. */
    boolean lacksUnit() {
        return !stamps && unit.isEmpty();
    }

    /** Those columns and, as the last, this one. Stamps with a date column or a doubtful year are not read in bulk. */
    DataTable.Wanted wanted(List<Integer> columns) {
        return new DataTable.Wanted(
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                stamps
                        ? OptionalLong.of(dateColumn.isPresent() || yearFirst.isPresent() ? 0 : origin)
                        : OptionalLong.empty());
    }

    /** Seconds for each unit of the column. */
    double scale() {
        return scale;
    }

    /** The second since 1970 from which dated stamps count; 0 for other times. */
    long origin() {
        return origin;
    }

    /** Why the times cannot be trusted, with its place; empty if they can. */
    String fault() {
        return fault;
    }

    /** The time of the row that the table stands on, in the column's unit; NaN, and a fault, if it has none. */
    double read() {
        if (!fault.isEmpty()) {
            return Double.NaN;
        }
        String text = table.text(column);
        try {
            last = stamps ? stamp(text).map(this::dated).map(this::seconds).orElse(Double.NaN) : table.number(column);
        } catch (InputException e) {
            last = Double.NaN;
        }
        if (Double.isNaN(last) && fault.isEmpty()) {
            fault = noTime(table.place(), text);
        }
        return last;
    }

    static String noTime(String place, String text) {
        return Messages.IS_NOT_TIME_IN_OR_TIME_STAMP.text(place, text, Dimension.TIME.units());
    }

    /** A date that is left empty is that of the row above. */
    private Stamps.Stamp dated(Stamps.Stamp time) {
        if (dateColumn.isEmpty()) {
            return time;
        }
        String text = table.text(dateColumn.getAsInt());
        List<Long> own = text.isEmpty() || text.equals(dateText) ? dates : days(text);
        dateText = text;
        if (own.isEmpty()) {
            fault = noTime(table.place(), text);
        }
        return new Stamps.Stamp(own, time.second(), time.nano());
    }

    /** With its year first, each new day looks like a step of a year or more. */
    private void checkYear(long days) {
        String text = table.text(dateColumn.orElse(column));
        long before = yearFirst.orElseThrow();
        yearFirst = Stamps.yearFirst(text);
        boolean nearer =
                yearFirst.filter(own -> Math.abs(own - before) < Math.abs(days)).isPresent();
        if (fault.isEmpty() && nearer && Math.abs(days) > MOST_OF_YEAR) {
            fault = Messages.YEAR_SEEMS_TO_BE_FIRST.text(table.place(), text);
        }
    }

    /** Stamps count from the first one, which keeps their fractions exact enough. */
    private double seconds(Stamps.Stamp stamp) {
        if (yearFirst.isPresent()
                && !dates.isEmpty()
                && !stamp.days().isEmpty()
                && !stamp.days().equals(dates)) {
            checkYear(stamp.days().get(0) - dates.get(0));
        }
        if (origin != 0 && stamp.days().stream().distinct().count() == 1) {
            dates = stamp.days();
            day = dates.get(0) - Math.floorDiv(origin, Stamps.DAY);
        } else if (!stamp.days().equals(dates)) {
            // Where day and month could be either way round, only the step to the next day is beyond doubt.
            if (fault.isEmpty() && dates.stream().noneMatch(date -> stamp.days().contains(date + 1))) {
                fault = Messages.DAY_AND_MONTH_OF_COULD_BE_EITHER.text(
                        table.place(), table.text(dateColumn.orElse(column)));
            }
            dates = stamp.days();
            day++;
        } else if (dates.isEmpty() && last - day * period - stamp.second() >= period - period / 24) {
            // A clock without a date has passed midnight, or the full hour.
            day++;
        }
        return day * (dates.isEmpty() ? period : Stamps.DAY)
                + stamp.second()
                - Math.floorMod(origin, Stamps.DAY)
                + stamp.nano() * 1e-9;
    }
}
