package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The equivalent range of a count at any slope, and records of any magnitude. */
class EquivalentRangeTest extends OnRuntime {
    @ParameterizedTest
    @CsvSource({"'', 3, 81.028390, 1.064e6", "slope=5, 5, 87.232621, 1.01024e10", "slope=1, 1, 70, 140"})
    void oneCycleOf100AndOneOf40(String input, String slope, double expected, String sum) {
        Answer answer = answer("rainflow-count file=" + write("r.csv", "0\n100\n0\n40\n0\n") + " " + input);
        assertClose(expected, answer.value("equivalentRange"), 1e-6);
        assertContains(answer.entry("equivalentRange").output().label(), "m = " + slope);
        assertContains(answer.working(), " / 2)^(1/" + slope + ")");
        assertClose(
                Double.parseDouble(sum),
                Double.parseDouble(answer.working().replaceAll("(?s).*\\((\\S+) / 2\\).*", "$1")),
                1e-9);
    }

    @Test
    void everyChannelTakesTheSlope() {
        Answer answer =
                answer("rainflow-count column=all slope=2 file=" + write("r.csv", "a,b\n0,0\n70,7\n0,0\n10,1\n0,0\n"));
        assertArrayEquals(new double[] {50, 5}, answer.column("channels", "equivalentRange"), 1e-12);
        assertContains(answer.table("channels").columns().get(5).label(), "m = 2");
        assertRefused("rainflow-count file=r.csv column=2 slope=0", "slope");
    }

    @ParameterizedTest
    @CsvSource({"e-312, 2", "e-312, 3", "e-300, 3", "e-110, 3", "e-84, 3", "e-9, 30", "e8, 30", "e29, 30"})
    void tinyAndHugeRangesScale(String exponent, int slope) {
        String file = write("r.csv", "stress (MPa)\n0\n7#\n0\n1#\n0\n".replace("#", exponent));
        Answer answer =
                new Answer(runner().withCharts().run(calculation("rainflow-count slope=" + slope + " file=" + file)));
        double unit = Double.parseDouble("1" + exponent);
        assertClose(Math.pow((Math.pow(7, slope) + 1) / 2, 1.0 / slope), answer.value("equivalentRange") / unit, 1e-9);
        assertEquals(2, Arrays.stream(answer.column("histogram", "count")).sum());
        assertArrayEquals(
                new double[] {1, 7},
                Arrays.stream(answer.column("matrix", "range"))
                        .map(range -> range / unit)
                        .toArray(),
                0.3);
    }

    @ParameterizedTest
    @CsvSource({"-4.9e-324, 0, 5", "-4e-320, 1e29, 6", "-1e-312, -1e29, 7"})
    void noCycleIsLostBetweenTheEndsOfTheNumbers(String first, String second, int turningPoints) {
        String file = write("r.csv", "stress (MPa)\n" + String.join("\n", "0", first, "0", first, "0", second, "0\n"));
        Answer answer = new Answer(runner().withCharts().run(calculation("rainflow-count file=" + file)));
        double cycles = (turningPoints - 1) / 2.0;
        assertEquals(cycles, Arrays.stream(answer.column("histogram", "count")).sum());
        assertEquals(cycles, Arrays.stream(answer.column("matrix", "count")).sum());
    }
}
