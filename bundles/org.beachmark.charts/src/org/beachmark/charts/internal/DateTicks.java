package org.beachmark.charts.internal;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.dates.DateScale;

/** Where an axis of dates is marked: at whole hours, days, Mondays, months or years. */
final class DateTicks {
    /** The room that a label such as 2026-03-01 needs, in points. */
    private static final double LABEL_WIDTH = 92;

    /** A step between marks, which fall on its multiples within the next larger unit. */
    private record Pace(int amount, ChronoUnit unit, String pattern) {
        double years() {
            return (double) amount
                    * unit.getDuration().getSeconds()
                    / ChronoUnit.YEARS.getDuration().getSeconds();
        }

        LocalDateTime before(LocalDateTime time) {
            LocalDateTime midnight = time.truncatedTo(ChronoUnit.DAYS);
            return switch (unit) {
                case MONTHS -> midnight.withDayOfYear(1);
                case WEEKS -> midnight.with(DayOfWeek.MONDAY);
                default -> midnight;
            };
        }
    }

    private static final String DAY = "uuuu-MM-dd";
    private static final List<Pace> PACES = Stream.of(
                    paces(ChronoUnit.MINUTES, "MM-dd HH:mm", 1, 5, 15, 30),
                    paces(ChronoUnit.HOURS, "MM-dd HH:mm", 1, 3, 6, 12),
                    paces(ChronoUnit.DAYS, DAY, 1, 2, 3),
                    paces(ChronoUnit.WEEKS, DAY, 1, 2),
                    paces(ChronoUnit.MONTHS, "uuuu-MM", 1, 2, 3, 6))
            .flatMap(List::stream)
            .toList();

    private DateTicks() {}

    private static List<Pace> paces(ChronoUnit unit, String pattern, int... amounts) {
        return IntStream.of(amounts)
                .mapToObj(amount -> new Pace(amount, unit, pattern))
                .toList();
    }

    /** The marks between two values of an axis that is about {@code length} points long. */
    static List<Ticks.Tick> of(double low, double high, double length) {
        double least = (high - low) / Math.max(2, length / LABEL_WIDTH);
        Optional<Pace> pace = PACES.stream().filter(own -> own.years() >= least).findFirst();
        if (pace.isEmpty()) {
            double step = Numbers.roundStep(Math.max(1, least));
            return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                    .mapToObj(i -> new Ticks.Tick(i * step, String.valueOf(Math.round(i * step))))
                    .toList();
        }
        DateTimeFormatter form = DateTimeFormatter.ofPattern(pace.get().pattern(), Locale.ROOT);
        LocalDateTime last = DateScale.time(high);
        return Stream.iterate(
                        pace.get().before(DateScale.time(low)),
                        time -> !time.isAfter(last),
                        time -> time.plus(pace.get().amount(), pace.get().unit()))
                .filter(time -> DateScale.of(time) >= low)
                .map(time -> new Ticks.Tick(DateScale.of(time), form.format(time)))
                .toList();
    }

    /** A date for the readout, with the time of day if the span in sight is short. */
    static String text(double value, double span) {
        return DateTimeFormatter.ofPattern(span < 0.1 ? DAY + " HH:mm" : DAY, Locale.ROOT)
                .format(DateScale.time(value));
    }
}
