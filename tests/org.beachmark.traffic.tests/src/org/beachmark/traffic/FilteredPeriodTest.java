package org.beachmark.traffic;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The time that a filtered file of weighed vehicles stands for. All vehicles are synthetic. */
class FilteredPeriodTest extends OnBridges {
    private static final String INPUTS = DAMAGE + A + "curve=aashto category=E traffic=vehicles vehicles=";

    private Answer of(String file, String where) {
        return answer(INPUTS + file + (where.isEmpty() ? "" : " where='" + where + "'"));
    }

    private double rate(String file, String where) {
        return 1 / of(file, where).value("lifeYears");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theRatesOfThePartsAddUpToThatOfTheWhole(int seed) {
        Random random = new Random(seed);
        StringBuilder rows = new StringBuilder("time (h),class,lane,speed (m/s),w1 (kN)\n");
        int start = random.nextInt(200);
        for (int hour = 0; hour < 300; hour++) {
            boolean tipper = hour >= start && hour < start + 50 && random.nextBoolean();
            int load = hour == start ? 400 : 100 + random.nextInt(100);
            // The last row lacks its speed, and counts in no period.
            rows.append("%d,%s,%s,%s,%d\n"
                    .formatted(
                            hour,
                            tipper ? "tipper" : "lorry",
                            hour < start + 9 ? "forward" : "backward",
                            hour == 299 ? "" : "20",
                            load));
        }
        String file = write("v.csv", rows.toString());
        double whole = rate(file, "");
        assertClose(whole, rate(file, "class = tipper") + rate(file, "class != tipper"), 1e-9);
        assertClose(whole, rate(file, "lane = forward") + rate(file, "lane = backward"), 1e-9);
        assertClose(whole, rate(file, "w1 > 300") + rate(file, "w1 <= 300"), 1e-9);
    }

    /** One like axle an hour for 1000 h. In the first 200 h, which are campaign A, every other one is a tipper. */
    private String hourly() {
        return write(
                "v.csv",
                IntStream.range(0, 1000)
                        .mapToObj(hour -> "%d,%s,%s,20,200\n"
                                .formatted(
                                        hour, hour < 200 && hour % 2 == 0 ? "tipper" : "lorry", hour < 200 ? "A" : "B"))
                        .collect(Collectors.joining("", "time (h),class,campaign,speed (m/s),w1 (kN)\n", "")));
    }

    @Test
    void onlyAConditionOnTheTimeShortensThePeriod() {
        String file = hourly();
        double whole = rate(file, "");
        assertClose(whole * 100 / 1000, rate(file, "class = tipper"), 1e-9);
        assertClose(whole, rate(file, "time < 400"), 1e-9);
        assertClose(whole * 100 / 400, rate(file, "class = tipper; time < 400"), 1e-9);
        assertEquals("", of(file, "class = tipper").warnings());
        assertContains(
                answer(INPUTS + file + " where='time < 400' duration=1000h").warnings(), "length of that time");
    }

    @Test
    void aColumnThatMayPickATimeGivesTheShorterPeriodAndAWarning() {
        String file = hourly();
        assertClose(rate(file, ""), rate(file, "campaign = A"), 1e-9);
        assertClose(rate(file, "") / 2, rate(file, "campaign = A; class = tipper"), 1e-9);
        assertContains(of(file, "campaign = A").warnings(), "picks vehicles or a time");
        assertEquals(
                "",
                answer(INPUTS + file + " where='campaign = A' duration=1000h").warnings());
    }
}
