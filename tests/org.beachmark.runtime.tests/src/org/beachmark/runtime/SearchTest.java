package org.beachmark.runtime;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solving for an input. */
class SearchTest extends OnRuntime {
    private static final Calculation LIFE = calculation(WELD + "loading=constant range=150");

    private Answer answer(Search search) {
        return new Answer(runner().run(search));
    }

    @Test
    void itFindsTheEquivalentInitialCrack() {
        assertClose(
                1.3416511,
                answer(Search.highest(LIFE, "a0", "0.01", "10").atLeast("life", "2e6"))
                        .value("solution"),
                1e-6);
    }

    @Test
    void itFindsALeapToAnUnlimitedLife() {
        Answer answer =
                answer(Search.highest(LIFE, "loading.range", "10", "200").atLeast("life", "1e12"));
        assertClose(59.449909, answer.value("solution"), 1e-6);
        assertEquals(Double.POSITIVE_INFINITY, answer.value("life"));
    }

    @RepeatedTest(5)
    void itInvertsAnSnLine(RepetitionInfo repetition) {
        double life = Math.pow(10, Checks.seeded(repetition).nextDouble(5, 8));
        Calculation damage = calculation("damage curve=custom strength=100 loading=constant range=100");
        Answer answer =
                answer(Search.lowest(damage, "loading.range", "10", "400").atMost("life", "" + life));
        assertClose(100 * Math.cbrt(2e6 / life), answer.value("solution"), 1e-8);
        assertTrue(answer.value("life") <= life * (1 + 1e-12));
    }

    @Test
    void anEndOfTheRangeIsNoTrueLimit() {
        assertContains(
                answer(Search.lowest(LIFE, "a0", "1", "10").atLeast("life", "1e6"))
                        .warnings(),
                "very end",
                "fails again");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a0        | 1 | 10 | life  | 1e9 | nowhere from 1 mm to 10 mm
        a0        | 1 | 20 | life  | 1e6 | at Initial crack size = 16.2 mm
        a0        | 2 | 1  | life  | 1e6 | to: must be above 2 mm
        a0        | 1 | 2  | lives | 1   | no output "lives"
        a0-source | 1 | 2  | life  | 1   | is not a quantity
        """)
    void aBadSearchFailsWithItsReason(
            String input, String from, String to, String output, String bound, String message) {
        Search search = Search.lowest(LIFE, input, from, to).atLeast(output, bound);
        assertBadInput(() -> answer(search), "solve \"crack-growth-life\"", message);
    }

    @Test
    void aSearchTakesExactlyOneBound() {
        Search search = Search.lowest(LIFE, "a0", "1", "2");
        assertBadInput(() -> answer(search), "exactly one of the two bounds");
        assertBadInput(() -> search.atLeast("life", "1").atMost("life", "2"), "one bound");
    }

    @Test
    void aTimeIsAnsweredInTheUnitThatItWasAskedIn() {
        String damage = "damage service-life=100years curve=en1993 category=80 gamma-Mf=1.15"
                + " loading=beta p=2 q=5 max-range=90 cycle-rate=500/day";
        Answer answer = answer(Search.highest(calculation(damage), "service-life", "1 year", "500 years")
                .atMost("damage", "1"));
        assertClose(answer(damage).value("lifeYears"), answer.value("solution"), 1e-8);
        assertEquals("years", answer.entry("solution").output().unit());
    }
}
