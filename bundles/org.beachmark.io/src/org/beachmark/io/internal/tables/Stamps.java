package org.beachmark.io.internal.tables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Time stamps as loggers and spreadsheets write them. */
public final class Stamps {
    /** Seconds in a day. */
    public static final int DAY = 86_400;

    private static final Pattern STAMP = Pattern.compile("(?:(\\d{1,4})([-/.])(\\d\\d?)\\2(\\d{1,4})(?:T|-|,? +))?"
            + "(\\d{1,5}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9})\\d*)?)? ?([AaPp][Mm])?"
            + " ?(Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?");

    /** A number, or words without one: most cells are, and no other form need be tried on them. */
    private static final Pattern PLAIN = Pattern.compile("[-+.,\\deE]*+|\\D*+");

    private static final Pattern SHORT_DATE = Pattern.compile("(\\d\\d)([-/.])(\\d\\d?)\\2(\\d\\d?)(?:[-T, ].*)?");

    private Stamps() {}

    /**
     * A stamp read.
     *
     * @param days since 1970: none for a time of day, and two where day and month could be either way round
     * @param second of the day, less the zone's offset
     */
    public record Stamp(List<Long> days, int second, int nano) {}

    /** Whether a text has the form of a stamp. */
    public static boolean isStamp(String text) {
        return parts(text).isPresent();
    }

    /** Whether a text is a stamp that gives its offset from UTC. */
    public static boolean isZoned(String text) {
        return parts(text).filter(parts -> parts.group(10) != null).isPresent();
    }

    /** Matched, if the text is a stamp in any form. */
    private static Optional<Matcher> parts(String text) {
        Matcher parts = STAMP.matcher(text);
        if (parts.matches()) {
            return Optional.of(parts);
        }
        return PLAIN.matcher(text).matches()
                ? Optional.empty()
                : Optional.of(STAMP.matcher(StampForms.usual(text))).filter(Matcher::matches);
    }

    /** The readings of a date without a time, in days since 1970; none if the text is no date. */
    public static List<Long> date(String text) {
        Matcher parts = STAMP.matcher((PLAIN.matcher(text).matches() ? text : StampForms.usual(text)) + " 0:00");
        return parts.matches() && parts.group(1) != null ? days(parts) : List.of();
    }

    /** The day that a date such as 26-03-05 would be with its year first, which is not how it is read. */
    public static Optional<Long> yearFirst(String text) {
        Matcher parts = SHORT_DATE.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int year = 2000 + Integer.parseInt(parts.group(1));
        return day(year, Integer.parseInt(parts.group(3)), Integer.parseInt(parts.group(4)))
                .findFirst();
    }

    /** Empty if the text is no stamp, or names a day or an hour that does not exist. */
    public static Optional<Stamp> parse(String text) {
        return parts(text).flatMap(Stamps::stamp);
    }

    private static Optional<Stamp> stamp(Matcher parts) {
        int hour = Integer.parseInt(parts.group(5));
        if (parts.group(9) != null) {
            hour = hour % 12 + (parts.group(9).equalsIgnoreCase("pm") ? 12 : 0);
        }
        int minute = Integer.parseInt(parts.group(6));
        int second = parts.group(7) == null ? 0 : Integer.parseInt(parts.group(7));
        int nano = parts.group(8) == null ? 0 : Integer.parseInt((parts.group(8) + "00000000").substring(0, 9));
        int ofDay = 3600 * hour + 60 * minute + second;
        List<Long> days = parts.group(1) == null ? List.of() : days(parts);
        // Campbell loggers may write midnight as 24:00, and elapsed hours go on beyond it.
        if (minute > 59 || second > 60 || parts.group(1) != null && (ofDay > DAY || days.isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new Stamp(days, ofDay - offset(Objects.toString(parts.group(10), "")), nano));
    }

    private static int offset(String zone) {
        if (zone.isEmpty()) {
            return 0;
        }
        String digits = zone.replaceAll("\\D", "") + "0000";
        return (zone.startsWith("-") ? -60 : 60)
                * (60 * Integer.parseInt(digits.substring(0, 2)) + Integer.parseInt(digits.substring(2, 4)));
    }

    private static List<Long> days(Matcher parts) {
        int first = Integer.parseInt(parts.group(1));
        int middle = Integer.parseInt(parts.group(3));
        int last = Integer.parseInt(parts.group(4));
        if (parts.group(1).length() == 4) {
            return day(first, middle, last).toList();
        }
        int year = last < 100 ? 2000 + last : last;
        return Stream.concat(
                        day(year, middle, first),
                        parts.group(2).equals(".") ? Stream.<Long>empty() : day(year, first, middle))
                .toList();
    }

    private static Stream<Long> day(int year, int month, int day) {
        boolean exists = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
        return exists ? Stream.of(LocalDate.of(year, month, day).toEpochDay()) : Stream.empty();
    }
}
