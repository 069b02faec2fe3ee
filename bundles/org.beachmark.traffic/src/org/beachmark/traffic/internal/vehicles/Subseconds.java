package org.beachmark.traffic.internal.vehicles;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.beachmark.io.internal.tables.Survey;

/**
 * A column with the part of a second that the times lack.
 *
 * @param perSecond how many of its units make a second
 */
record Subseconds(int column, int perSecond) {
    private static final Map<String, Integer> HEADINGS = Map.of(
            "tenths?|deci-?sec(ond)?s?", 10,
            "hundredths?|centi-?sec(ond)?s?|csecs?|hundertstel", 100,
            "ms|msecs?|millis|milli-?sec(ond)?s?|thousandths?|millisekunden?|ミリ秒", 1000,
            "[uµμ]secs?|[µμ]s|micros|micro-?sec(ond)?s?", 1_000_000);

    /** If a heading names such a part, and the values below it fit. */
    static Optional<Subseconds> of(Survey table, int column, String key) {
        return HEADINGS.entrySet().stream()
                .filter(heading -> key.matches(heading.getKey()))
                .map(heading -> new Subseconds(column, heading.getValue()))
                .filter(part -> !table.hasText(column) && table.isNumeric(column))
                .filter(part ->
                        Arrays.stream(table.numbers(column)).allMatch(value -> Double.isNaN(value) || part.fits(value)))
                .findFirst();
    }

    private boolean fits(double value) {
        return value >= 0 && value < perSecond && value == Math.rint(value);
    }

    /** Of the table's present row, in s; NaN if it is missing or no such part. */
    double read(Survey table) {
        double value = table.parse(table.text(column).strip());
        return fits(value) ? value / perSecond : Double.NaN;
    }
}
