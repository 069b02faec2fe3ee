package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.beachmark.runtime.RandomInputs;
import org.beachmark.runtime.Sweep;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An initial crack that is fitted to a test, beside inputs that vary. */
class FittedCrackTest extends OnCracks {
    /** The life is 5e5 (1e-11/C) (100/Δσ)³, once a0 is fixed. */
    private static final String FITTED = LIFE + "geometry=centre width=200 C=1e-11 loading=constant range=100 af=30"
            + " a0-source=test test-range=100 test-cycles=5e5 ";

    private static final String ANEW = "fitted anew for each case";

    private static RandomInputs question(String line) {
        return RandomInputs.of(calculation(line), "probability")
                .set("at-least", "3e5")
                .random("growthLaw.C", "lognormal(1e-11, 40%)");
    }

    /** The variance of the logarithm. */
    private static double variance(double cov) {
        return Math.log1p(cov * cov);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a0-source=sn-line test-range= test-cycles= sn-strength=62.99605249"})
    void theScatterOfTheLawActsInFull(String source) {
        Answer answer = new Answer(runner().run(question(FITTED + source).random("stress-factor", "lognormal(1, 5%)")));
        double margin = Math.log(5.0 / 3) + variance(0.4) / 2 + 3 * variance(0.05) / 2;
        assertClose(margin / Math.sqrt(variance(0.4) + 9 * variance(0.05)), answer.value("beta"), 1e-4);
        assertContains(answer.warnings(), "The initial crack is fitted with", "Paris coefficient");
    }

    @Test
    void theScatterOfTheTestStillMovesTheFit() {
        Answer answer = new Answer(runner().run(question(FITTED).random("test-cycles", "lognormal(5e5, 20%)")));
        double margin = Math.log(5.0 / 3) + variance(0.4) / 2 - variance(0.2) / 2;
        assertClose(margin / Math.sqrt(variance(0.4) + variance(0.2)), answer.value("beta"), 1e-4);
    }

    @Test
    void samplesOfTheLawAloneFail() {
        Answer answer = new Answer(
                runner().run(question(FITTED).set("method", "monte-carlo").set("samples", "4000")));
        // Four standard errors.
        assertEquals((Math.log(5.0 / 3) + variance(0.4) / 2) / Math.sqrt(variance(0.4)), answer.value("beta"), 0.12);
    }

    @ParameterizedTest
    @CsvSource({
        "growthLaw.C, '5e-12, 2e-11', true",
        "geometry.width, '80, 200', true",
        "af, '20, 30', true",
        "loading.range, '80, 120', false",
        "test-cycles, '4e5, 6e5', false",
        "K-factor, '1, 1.2', false"
    })
    void aSweepSaysWhenTheFitUndoesIt(String input, String values, boolean undone) {
        Answer answer = new Answer(runner().run(Sweep.of(calculation(FITTED)).vary(input, values)));
        assertEquals(undone, answer.warnings().contains(ANEW), answer.warnings());
        assertEquals(undone, Math.abs(answer.column("cases", "life")[1] / 5e5 - 1) < 1e-6);
    }

    @Test
    void testsWithoutAnEndAreSaidToOutlastTheToughness() {
        assertContains(
                answer(FITTED + "af= until=end stress-ratio=0.5 toughness=40").warnings(), "Without af, the tests");
        assertFalse(answer(FITTED).warnings().contains("Without af"));
    }
}
