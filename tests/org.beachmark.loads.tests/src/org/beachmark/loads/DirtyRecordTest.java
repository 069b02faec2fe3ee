package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;

/** Sentinels, spikes, noise and drift in synthetic records: removed when asked, and never in silence. */
class DirtyRecordTest extends OnRuntime {
    /** Triangles from 0 to 10 with a period of 20 samples, and something added. */
    private String record(int samples, IntToDoubleFunction added) {
        return write(
                "r.csv",
                IntStream.range(0, samples)
                        .mapToObj(i -> Math.abs((i + 10) % 20 - 10) + added.applyAsDouble(i) + "\n")
                        .collect(Collectors.joining("", "stress\n", "")));
    }

    @Test
    void aSentinelIsPointedOutAndLeftOutOnRequest() {
        record(101, i -> i == 23 || i == 43 ? -10_002 : 0);
        assertContains(answer("rainflow-count file=r.csv scale=2").warnings(), "-9999 (first at line 25)", "sentinel");
        Answer answer = answer("rainflow-count file=r.csv scale=2 sentinel=7999,-9999");
        assertArrayEquals(new double[] {20}, answer.column("cycles", "range"));
        assertEquals(99, answer.value("samples"));
        assertContains(answer.warnings(), "2 sentinels are left out (line 25, line 45)");
        assertRefused("rainflow-count file=r.csv sentinel=none", ", sentinel:", "not a number");
    }

    @Test
    void aSpikeIsPointedOutAndLeftOutOnRequest() {
        record(101, i -> Map.of(23, 300, 66, -80).getOrDefault(i, 0));
        assertContains(answer("rainflow-count file=r.csv").warnings(), "one sample (line 25) stands 299 out");
        Answer answer = answer("rainflow-count file=r.csv spike=50");
        assertArrayEquals(new double[] {10}, answer.column("cycles", "range"));
        assertEquals(5, answer.value("totalCycles"));
        assertEquals("r.csv: 2 spikes are left out (line 25, line 68), up to 299 high.", answer.warnings());
    }

    @Test
    void aStepIsNoSpike() {
        Answer answer = answer("rainflow-count spike=50 file=" + record(101, i -> i > 40 ? 300 : 0));
        assertEquals(310, answer.value("maxRange"));
        assertEquals("", answer.warnings());
    }

    @Test
    void theGateSaysWhatItLeavesOut() {
        Answer answer = answer("rainflow-count gate=6 file=" + write("g.csv", "0\n10\n0\n10\n0\n5\n0\n5\n0\n"));
        assertArrayEquals(new double[] {10}, answer.column("cycles", "range"));
        assertContains(answer.warnings(), "2 cycles below 6", "11.1 %");
        assertEquals(4, answer("rainflow-count file=g.csv gate=5").value("totalCycles"));
    }

    @Test
    void aSteadyDriftIsPointedOutAndRemovedOnRequest() {
        record(2000, i -> 0.05 * i);
        assertContains(answer("rainflow-count file=r.csv").warnings(), "drift window");
        Answer answer = answer("rainflow-count file=r.csv drift=120");
        assertClose(10, answer.value("maxRange"), 1e-9);
        assertEquals(2000, answer.value("samples"));
        assertContains(answer.warnings(), "a drift of 99.95 is removed", "highest at sample 2000");
        assertContains(answer("rainflow-count file=r.csv drift=1500").warnings(), "no drift is removed");
    }

    @Test
    void aSavedCountKeepsItsWarnings() {
        answer("rainflow-count save-count=saved file=" + write("gap.csv", "0\n100\nNaN\n0\n"));
        assertContains(answer("rainflow-count file=saved").warnings(), "gap.csv: 1 value is missing (line 3)");
    }

    @Test
    void rowsCanBeFiltered() {
        write("long.csv", "gauge;stress\nA;0,5\nB;100,5\nA;7,5\nB;-3,5\n");
        assertEquals(
                7,
                answer("rainflow-count file=long.csv column=stress where='gauge = a'")
                        .value("maxRange"));
        assertEquals(
                100,
                answer("rainflow-count file=long.csv column=stress where='stress > 0'")
                        .value("maxRange"));
    }

    @Test
    void aLowSentinelIsNotAlsoTakenForASpike() {
        record(101, i -> i == 23 ? -10_002 : 0);
        assertEquals(1, answer("rainflow-count file=r.csv").result().warnings().size());
    }

    @Test
    void removingDriftSaysWhatLevelTheMeansLose() {
        write("r.csv", "stress\n" + "150\n250\n".repeat(200));
        assertContains(answer("rainflow-count file=r.csv drift=50").warnings(), "lose its level of 200 to 200");
    }
}
