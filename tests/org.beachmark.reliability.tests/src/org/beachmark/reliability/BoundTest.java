package org.beachmark.reliability;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.beachmark.core.results.Cell;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A bound has its unit, and a random input says what it replaces. The weld is that of the Weld life template. */
class BoundTest extends OnRandomWeld {
    private static final String LIFE =
            WELD + "a0=1 threshold=2 loading=table levels='100,20; 70,180; 40,800' duration=1day";

    private Answer probability(String line, String... values) {
        return answer(scattered(question(line, "probability", values)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"100 years", "1200months", "36525 days", "876600 h", "1e2 yr"})
    void aTimeBoundsTheLifeInYears(String bound) {
        Answer answer = probability(LIFE, "at-least=" + bound);
        assertEquals(1.675, answer.value("beta"), 5e-4);
        assertContains(answer.result().verdict(), "Life in years < " + bound);
        assertEquals("", answer.warnings());
    }

    @Test
    void cyclesBoundTheLifeInCycles() {
        assertEquals(
                1.675,
                probability(LIFE, "output=lifeYears", "at-least=3.6525e7 cycles")
                        .value("beta"),
                5e-4);
    }

    @Test
    void aRandomBoundTakesATimeToo() {
        Answer answer = probability(LIFE, "at-least=lognormal(100 years, 20%)");
        assertEquals(
                probability(LIFE, "output=lifeYears", "at-least=lognormal(100, 20%)")
                        .value("beta"),
                answer.value("beta"),
                1e-9);
        assertEquals("Bound (years)", answer.texts("design", "name").get(2));
    }

    @Test
    void aBareBoundIsInCyclesAndSaysSo() {
        Answer few = probability(LIFE, "at-least=100");
        assertEquals(7.389, few.value("beta"), 5e-4);
        assertContains(few.result().verdict(), "Life < 100 cycles");
        assertContains(few.warnings(), "read as 100 cycles", "100 years");
        assertFalse(probability(LIFE, "at-least=100 cycles").warnings().contains("years"));
        assertEquals("", probability(LIFE, "at-least=3e7").warnings());
    }

    @Test
    void aTimeIsRefusedWhereThereAreNoYears() {
        assertBadInput(
                () -> probability(LIFE + " duration=", "at-least=100 years"), "at-least", "cycle rate or a duration");
        assertBadInput(() -> probability(LIFE, "output=breakthroughLife", "at-least=100 years"), "only in cycles");
    }

    @Test
    void aValueThatIsNotTheMeanIsSaidToBeUnused() {
        Answer answer = probability(LIFE + " a0=5", "output=lifeYears", "at-least=100");
        assertEquals(1.675, answer.value("beta"), 5e-4);
        assertContains(answer.warnings(), "a mean of 1 mm", "5 mm, is not used");
    }

    @Test
    void aVariableHasALabelForPeopleAndItsPathForPrograms() {
        Answer answer = probability(LIFE, "at-least=3e7");
        Cell.Named rate = (Cell.Named) answer.cells("design", "name").get(1);
        assertEquals("growthLaw.C", rate.id());
        assertFalse(rate.text().contains("growthLaw"));
        assertEquals(
                rate.text(), answer.result().charts().get(0).series().get(1).label());
    }
}
