package org.beachmark.reliability;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the samplers promise beyond their estimates. */
class SamplingTest extends OnRuntime {
    private static final String THREADS = "beachmark.threads";

    @AfterEach
    void useEveryCoreAgain() {
        System.clearProperty(THREADS);
    }

    @ParameterizedTest
    @CsvSource({"monte-carlo, 100000", "importance, 100000", "subset, 8000"})
    void aSeedGivesOneResultOnAnyNumberOfThreads(String method, int samples) {
        String line = Formulas.RP8 + " samples=" + samples + " method=" + method;
        Set<Double> results = new HashSet<>();
        for (String threads : List.of("1", "2", "7")) {
            System.setProperty(THREADS, threads);
            results.add(answer(line).value("pf"));
        }
        assertEquals(1, results.size());
        assertTrue(Stream.of(2, 3, 4)
                .anyMatch(seed -> results.add(answer(line + " seed=" + seed).value("pf"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"monte-carlo", "importance", "subset"})
    void theIntervalCoversAsOftenAsItSays(String method) {
        long covered = IntStream.range(0, 100)
                .mapToObj(seed -> answer(Formulas.PARABOLA + " samples=12000 seed=" + seed + " method=" + method))
                .filter(answer -> answer.value("pfLow") < 4.20731e-3 && 4.20731e-3 < answer.value("pfHigh"))
                .count();
        assertTrue(covered >= 88 && covered < 100, covered + " of 100");
    }

    @Test
    void subsetSimulationDoesNotPassOverAModeInOtherUnits() {
        String line = Formulas.of("R=normal(300,30); S=normal(110,30); d=normal(0.02,0.002)", "min(R-S,0.031-d)")
                + " target-cov=0.1 method=";
        assertContains(
                assertThrows(ConvergenceException.class, () -> answer(line + "subset"))
                        .getMessage(),
                "missed a mode");
        // Φ(−190/42.426) + Φ(−5.5).
        assertClose(3.78e-6, answer(line + "importance").value("pf"), 0.1);
    }
}
