package org.beachmark.traffic;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns of weighed vehicles beyond the usual ones are read, warned of, or cannot matter. All are synthetic. */
class SpareColumnsTest extends OnBridges {
    /** Single axles of 100 kN at 20 m/s on line A, where one alone makes 500 kNm, or 12.5 MPa. */
    private Answer of(String headings, IntFunction<String> cells) {
        String rows = IntStream.range(0, 300)
                .mapToObj(i -> cells.apply(i) + ",20,100\n")
                .collect(Collectors.joining());
        return answer(DAMAGE + A + "traffic=vehicles direction-column=none duration=1years vehicles="
                + write("v.csv", headings + ",speed (m/s),w1 (kN)\n" + rows));
    }

    /** Each pair shares a whole second, in two lanes. */
    private static String paired(int row) {
        return 60 * (row / 2) + "," + (1 + row % 2);
    }

    @ParameterizedTest
    @CsvSource({"ms, 300", "msec, 300", "Milliseconds, 300", "hundredths, 30", "tenths, 3", "usec, 300000"})
    void partsOfASecondAreAddedToTheTime(String heading, int late) {
        Answer answer = of("time (s),lane," + heading, i -> paired(i) + "," + i % 2 * late);
        // The second axle is 6 m behind, where the ordinate is 2 m.
        assertClose(100 * (5 + 2) / 40.0, answer.value("maxRange"), 1e-9);
        assertEquals("", answer.warnings());
    }

    @ParameterizedTest
    @CsvSource({"bound, NB, SB", "bound, E, W", "carriageway, Eastbound, Westbound", "x, north, south"})
    void pointsOfTheCompassAreDirections(String heading, String one, String other) {
        String file = write(
                "v.csv",
                "time (s)," + heading + ",speed (m/s),w1 (kN)\n0," + one + ",20,100\n0," + other + ",20,100\n");
        Answer answer = answer(
                DAMAGE + "spans=20m at=5m section-modulus=40000cm3 traffic=vehicles duration=1years vehicles=" + file);
        // One axle is at the section when the other is 5 m from the far end. Side by side they would make 3.75 each.
        assertClose(100 * (3.75 + 1.25) / 40, answer.value("maxRange"), 1e-9);
        assertEquals("", answer.warnings());
    }

    @ParameterizedTest
    @CsvSource({
        "side, A, B",
        "xyz, 1, 2",
        "sensor id, 1, 2",
        "road name, up, down",
        "period, AM, PM",
        "flag, '', x",
        "ms, 0, 1500"
    })
    void aColumnThatIsNotUnderstoodIsWarnedOfWhereverItChanges(String heading, String one, String other) {
        for (int change : new int[] {1, 299}) {
            String warnings = of("time (s)," + heading, i -> 60.5 * i + "," + (i < change ? one : other))
                    .warnings();
            assertContains(warnings, '"' + heading + "\" is not used");
        }
    }

    @Test
    void timesThatHaveFractionsTakeNoMore() {
        assertContains(of("time (s),ms", i -> 60.5 * i + "," + i % 2 * 500).warnings(), "\"ms\" is not used");
    }

    @Test
    void whatCannotMatterIsNotWarnedOf() {
        Answer answer = of(
                "time (s),xyz,record id,site,notes,class,type,plate,length (m),temperature",
                i -> 60 * i + "," + (500 + i) + "," + 7 * i + ",A4,," + i % 3 + "," + i % 4 + ",K" + i % 90 + ","
                        + i % 9 + "," + i % 20);
        assertEquals("", answer.warnings());
    }

    @Test
    void wholeSecondsAreTooCoarseForVehiclesThatMeet() {
        assertContains(of("time (s),lane", SpareColumnsTest::paired).warnings(), "whole seconds, and 150 vehicles");
    }
}
