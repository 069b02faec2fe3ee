package org.beachmark.core.internal.dates;

import java.time.LocalDateTime;
import java.time.Year;
import org.beachmark.core.results.Chart;

/** Dates on the axis of a chart, as years with a fraction. A view that knows no dates still shows sensible numbers. */
public final class DateScale {
    private static final String QUANTITY = "date";
    private static final double DAY = 86_400;

    private DateScale() {}

    public static Chart.Axis axis(String label) {
        return new Chart.Axis(label, false, QUANTITY);
    }

    public static boolean isOne(Chart.Axis axis) {
        return axis.quantity().equals(QUANTITY) && !axis.logarithmic();
    }

    public static double of(LocalDateTime time) {
        double days = time.getDayOfYear() - 1 + time.toLocalTime().toSecondOfDay() / DAY;
        return time.getYear() + days / time.toLocalDate().lengthOfYear();
    }

    /** To the nearest second. */
    public static LocalDateTime time(double value) {
        Year year = Year.of((int) Math.max(Year.MIN_VALUE, Math.min(Year.MAX_VALUE - 1, Math.floor(value))));
        double share = Math.max(0, Math.min(1, value - year.getValue()));
        return year.atDay(1).atStartOfDay().plusSeconds(Math.round(share * year.length() * DAY));
    }
}
