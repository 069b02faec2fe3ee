package org.beachmark.loads.internal.campaigns;

import java.time.YearMonth;
import java.util.Optional;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.days.Calendar;
import org.beachmark.loads.internal.days.Stretch;

/**
 * The life of a gauge's detail if the measured traffic is that of all its years: those before the campaign, the gaps
 * within it, and those to come.
 *
 * @param span of the campaign
 * @param age of the structure when the campaign began, in s
 */
record Projection(Stretch span, double age, double allowed, Calendar calendar) {
    static final Parameter<Double> AGE = Parameter.of(
                    "age",
                    Messages.AGE_LABEL.text(),
                    NumberType.of(Dimension.TIME)
                            .atLeast(0)
                            .atMost(1000 * Dimension.SECONDS_PER_YEAR)
                            .needingUnit(),
                    Messages.AGE_HELP.text())
            .optional();

    /** Beyond so many years, a date says nothing. */
    private static final double DATED_YEARS = 5000;

    /** When the structure was new. */
    double opening() {
        return span.from() - age;
    }

    /** From the opening; infinite if there is no damage. */
    double years(GaugeResult gauge) {
        return allowed / gauge.rate() / Dimension.SECONDS_PER_YEAR;
    }

    /** From the campaign's end; 0 if the life is over. */
    double remainingYears(GaugeResult gauge) {
        return Math.max(0, years(gauge) - (span.to() - opening()) / Dimension.SECONDS_PER_YEAR);
    }

    /** The month in which the life ends, such as 2041-03; empty if that is never, or too far off. */
    Optional<String> end(GaugeResult gauge) {
        return years(gauge) < DATED_YEARS
                ? Optional.of(YearMonth.from(calendar.local(opening() + allowed / gauge.rate()))
                        .toString())
                : Optional.empty();
    }
}
