package org.beachmark.charts.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.util.stream.Collectors;
import org.beachmark.core.internal.dates.DateScale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The marks on an axis of dates that has room for four labels. */
class DateTicksTest {
    @ParameterizedTest
    @CsvSource({
        "2026-03-01T05:00, 2026-03-01T23:00, 03-01 06:00; 03-01 12:00; 03-01 18:00",
        "2028-02-27T12:00, 2028-03-01T12:00, 2028-02-28; 2028-02-29; 2028-03-01",
        "2026-03-04T00:00, 2026-03-27T00:00, 2026-03-09; 2026-03-16; 2026-03-23",
        "2026-08-15T00:00, 2027-07-15T00:00, 2026-10; 2027-01; 2027-04; 2027-07",
        "2026-03-01T00:00, 2190-01-01T00:00, 2050; 2100; 2150"
    })
    void theyFallOnRoundDates(LocalDateTime from, LocalDateTime to, String labels) {
        assertEquals(
                labels,
                DateTicks.of(DateScale.of(from), DateScale.of(to), 370).stream()
                        .map(Ticks.Tick::label)
                        .collect(Collectors.joining("; ")));
    }
}
