package org.beachmark.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
