package org.beachmark.runtime;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.stream.DoubleStream;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One calculation for many values. */
class SweepTest extends OnRuntime {
    private static final Sweep LIFE = Sweep.of(calculation(WELD + "threshold= loading=constant range=100"));

    private Answer answer(Sweep sweep) {
        return new Answer(runner().run(sweep));
    }

    @Test
    void aSweepRunsEveryCombination() {
        Answer answer =
                answer(LIFE.vary("loading.range", "50 to 200, 3 points, log").vary("growthLaw.C", "4e-12, 8e-12"));
        assertArrayEquals(new double[] {50, 100, 200, 50, 100, 200}, answer.column("cases", "loading.range"), 1e-9);
        double[] expected = DoubleStream.of(8, 1, 0.125, 4, 0.5, 0.0625)
                .map(factor -> factor * 5030631.3)
                .toArray();
        assertArrayEquals(expected, answer.column("cases", "life"), 1);
    }

    @Test
    void aSweepsWarningNamesItsCase() {
        assertContains(
                answer(LIFE.vary("growthLaw.C-units", "SI, N-mm")).warnings(),
                "At Units of C = mm/cycle and N/mm^1.5: C = 4e-12");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a1         | 1, 2                 | no input "a1"; it has estimate, plate-yield, a0-source, a0
        a0         | 1, 20                | at a0 = 20 mm
        a0         | 0.04, 0.08 in        | only some
        a0         | 0,5, 1,5             | is not clear
        a0         | 1 to 2, 99999 points | 2 to 10000 points
        test-range | 100, 150             | would change nothing
        """)
    void aBadSweepFailsWithItsReason(String input, String values, String message) {
        assertBadInput(() -> answer(LIFE.vary(input, values)), message);
    }

    @Test
    void aSweepOfNothingIsRefused() {
        assertBadInput(() -> answer(LIFE), "at least one input");
    }
}
