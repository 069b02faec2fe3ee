package org.beachmark.io.internal.roles;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.headings.Units;
import org.beachmark.io.internal.headings.Words;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Stamps;
import org.beachmark.io.internal.tables.Survey;

/** Finds the columns of a record that hold its times, and their unit. */
public final class TimeColumns {
    /** The column of times. */
    public static final Parameter<String> COLUMN =
            Columns.role("time-column", Messages.TIME_COLUMN_LABEL.text(), Messages.TIME_COLUMN_HELP.text());

    /** Its unit, or the form of its clock. */
    public static final Parameter<String> UNIT = Parameter.of(
                    "time-unit", Messages.TIME_UNIT_LABEL.text(), TextType.NAME, Messages.TIME_UNIT_HELP.text())
            .optional()
            .inGroup(Groups.COLUMNS);

    /** Minutes and seconds. */
    public static final String MINUTES = "mm:ss";

    /** Hours and minutes. */
    public static final String HOURS = "hh:mm";

    private static final Pattern SYMBOL = Pattern.compile("(?<!\\p{L})[tT]\\d*(?!\\p{L})");

    /** A spreadsheet puts a time of day on a day around 1900. */
    private static final long EPOCH_DAYS_BEFORE = -23_000;

    private TimeColumns() {}

    /** The one that the user names, or else all that look it. A time of day comes before a date. */
    public static List<Integer> find(Survey table, Values values) {
        Optional<String> named = values.find(COLUMN);
        if (named.isPresent()) {
            return Columns.isNone(table, named.get()) ? List.of() : List.of(Columns.named(table, COLUMN, named.get()));
        }
        List<Integer> found = new ArrayList<>(
                table.where(i -> isHeadedAsTime(table, i) || Stamps.isStamp(table.first(i)) || isDate(table, i)));
        found.sort(Comparator.comparing(i -> isDate(table, i) || table.first(i).isEmpty()));
        return found;
    }

    private static boolean isHeadedAsTime(Survey table, int column) {
        Heading heading = table.heading(column);
        String name = heading.column().name();
        if (heading.isIn(Dimension.TIME)) {
            return true;
        }
        if (!heading.unit().isEmpty() && !heading.unit().equals("m")
                || !heading.has(Term.TIME, Term.DATE)
                || swings(table.numbers(column))) {
            return false;
        }
        // T1 is more likely a gauge.
        return name.equalsIgnoreCase("t") && heading.column().unit().matches("-?|.*:.*")
                || name.matches("[tT][ _/].+") && !unit(heading).isEmpty()
                || Words.of(SYMBOL.matcher(name).replaceAll(" ")).has(Term.TIME, Term.DATE);
    }

    /** A time goes one way, so "Second girder" is none. */
    private static boolean swings(double[] numbers) {
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < numbers.length; i++) {
            rises += numbers[i] > numbers[i - 1] ? 1 : 0;
            falls += numbers[i] < numbers[i - 1] ? 1 : 0;
        }
        return Math.min(rises, falls) > Math.max(1, numbers.length / 4);
    }

    /** Whether a column holds dates without a time, or with midnight in every row as a spreadsheet has them. */
    public static boolean isDate(Survey table, int column) {
        if (!table.hasText(column)) {
            return false;
        }
        return !Stamps.date(table.first(column)).isEmpty()
                || Stamps.isStamp(table.first(column))
                        && table.distinct(column).stream()
                                .allMatch(cell -> Stamps.parse(cell)
                                        .filter(stamp -> isDated(stamp) && stamp.second() == 0 && stamp.nano() == 0)
                                        .isPresent());
    }

    /** Warns if a column's dates are read with a year of two digits last, and could have it first. */
    public static void doubtYear(Survey table, int column, Account account) {
        String text = table.first(column);
        Stamps.yearFirst(text)
                .ifPresent(day -> account.doubt(Messages.YEAR_IS_TAKEN_AS_LAST.text(
                        account.describe(column), text, LocalDate.ofEpochDay(day))));
    }

    /** Whether a stamp says its day. */
    public static boolean isDated(Stamps.Stamp stamp) {
        return !stamp.days().isEmpty() && stamp.days().get(0) > EPOCH_DAYS_BEFORE;
    }

    /** As the user gives it, or as the heading has it, be it known or not; empty if neither does. */
    public static String unit(Heading heading, Values values) {
        Optional<String> given = values.find(UNIT);
        if (given.filter(unit -> !unit.equals(MINUTES) && !unit.equals(HOURS) && !Units.isOne(unit, Dimension.TIME))
                .isPresent()) {
            throw UNIT.fault(Messages.IS_NO_TIME_UNIT.text(given.get(), String.join(", ", Dimension.TIME.units())));
        }
        return given.orElseGet(() -> unit(heading));
    }

    private static String unit(Heading heading) {
        String text = heading.text();
        if (text.matches("(?i)(.*[^:\\p{L}])?(mm?|min) ?: ?(ss?|sec).*|[^時]*分:?秒.*|時間.*[^時]分:?秒.*")) {
            return MINUTES;
        }
        String bracket = heading.column().unit();
        if (!Units.isOne(bracket, Dimension.TIME)
                && text.matches("(?iu).*(?<!\\p{L})(hh? ?: ?m|uhrzeit|time.of.day|時刻|時:?分).*")) {
            return HOURS;
        }
        return bracket.matches("-?") ? Units.within(heading.column().name(), Dimension.TIME) : bracket;
    }
}
