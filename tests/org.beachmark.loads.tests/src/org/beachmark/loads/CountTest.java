package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The count of one record: its columns, gaps, times and bins. */
class CountTest extends OnRuntime {
    @ParameterizedTest
    @CsvSource({
        "history_wafo_sea.dat, column=2 scale=40, 9524, 1085.5, 145.2, 45.684351",
        "history_unibw_bridge_strain_100Hz.csv.zip, '', 72000, 22313.5, 10.254482, 0.67555838"
    })
    void publicRecordsAgreeWithASeparateImplementation(
            String file, String inputs, int samples, double cycles, double maxRange, double equivalentRange) {
        Answer answer = answer("rainflow-count file=" + Checks.publicData(file) + " " + inputs);
        assertEquals(samples, answer.value("samples"));
        assertEquals(cycles, answer.value("totalCycles"));
        assertClose(maxRange, answer.value("maxRange"), 1e-6);
        assertClose(equivalentRange, answer.value("equivalentRange"), 1e-6);
        assertEquals("", answer.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "#N/A", ""})
    void aGapIsJoinedAndReported(String gap) {
        Answer answer = answer("rainflow-count file=" + write("gap.csv", "stress\n0\n100\n" + gap + "\n0\n40\n0\n"));
        assertArrayEquals(new double[] {40, 100}, answer.column("cycles", "range"));
        assertArrayEquals(new double[] {1, 1}, answer.column("cycles", "count"));
        assertContains(answer.warnings(), "line 4");
    }

    @Test
    void binsAreClosedOnTheRight() {
        Answer answer = answer("rainflow-count bin-width=0.3 file=" + write("edge.csv", "0\n2.1\n0\n"));
        assertArrayEquals(new double[] {7}, answer.column("histogram", "bin"));
        assertRefused("rainflow-count file=edge.csv bin-width=1e-9", ", bin-width:", "too narrow");
    }

    @Test
    void oneValueHasNoCycles() {
        Answer answer =
                new Answer(runner().withCharts().run(calculation("rainflow-count file=" + write("one.csv", "7\n"))));
        assertEquals(0, answer.value("totalCycles"));
        assertEquals(0, answer.value("equivalentRange"));
    }

    @Test
    void columnsGoByNameOrNumber() {
        write("two.csv", "t,Gauge A (MPa),Gauge B (MPa)\n0,0,0\n1,10,30\n");
        assertEquals(30, answer("rainflow-count file=two.csv column='gauge b'").value("maxRange"));
        assertEquals(10, answer("rainflow-count file=two.csv column=2").value("maxRange"));
        assertContains(answer("rainflow-count file=two.csv column=1").warnings(), "looks like time");
        assertRefused("rainflow-count file=two.csv", ", column:", "2 \"Gauge A (MPa)\"", "3 \"Gauge B (MPa)\"");
        assertRefused("rainflow-count file=two.csv column=4", ", column:", "no column \"4\"");
    }

    @Test
    void doubtfulTimesAreReported() {
        Answer backwards = answer("rainflow-count file=" + write("back.csv", "time (s),x\n0,0\n2,5\n1,0\n"));
        assertContains(backwards.warnings(), "line 4", "backwards");
        assertFalse(backwards.has("duration"));
        String rows = IntStream.range(0, 50)
                .mapToObj(i -> (i < 30 ? i : i + 1000) + "," + i % 2 + "\n")
                .collect(Collectors.joining());
        assertContains(
                answer("rainflow-count file=" + write("hole.csv", "time (s),x\n" + rows))
                        .warnings(),
                "line 32",
                "jumps");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            range,count/50,1/-5,2             | line 3: the range
            range,count/50,1/40,              | line 3: the count
            """)
    void badSpectraAreRefused(String lines, String message) {
        assertRefused(WELD + "loading=spectrum file=" + write("bad.csv", lines.replace('/', '\n')), "bad.csv", message);
    }
}
