package org.beachmark.reliability;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.beachmark.core.Progress;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The probability that an analysis with random inputs misses its bound. */
class RandomInputTest extends OnRandomWeld {
    private static final String BETA = WELD + "a0=1 threshold=2 loading=beta p=2 q=5 max-range=140";

    /** FORM's own figures do not depend on the sampling that checks them. */
    private static final String SHORT_CHECK = "samples=200";

    @Test
    void formMeetsTheRandomCrackGrowthCase() {
        Answer form = answer(scattered(question(BETA, "probability", "at-least=2e7", SHORT_CHECK)));
        assertEquals(2.77585, form.value("beta"), 1e-5);
        assertClose(1.8192, form.column("design", "value")[0], 1e-4);
        assertClose(8.529e-12, form.column("design", "value")[1], 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"importance, target-cov=0.01", "subset, samples=8000", "monte-carlo, target-cov=0.08"})
    void eachSamplerMeetsTheRandomCrackGrowthCase(String method, String budget) {
        Answer sampled = answer(scattered(question(BETA, "probability", "at-least=2e7", "method=" + method, budget)));
        assertTrue(sampled.value("cov") < 0.1, sampled.entry("cov").text());
        assertClose(2.8231e-3, sampled.value("pf"), 3 * sampled.value("cov"));
    }

    @Test
    void anUnlimitedLifeIsSafe() {
        String weld = CONSTANT + " threshold=3";
        // The crack starts, and then fails in time, only above 3/((2/π) 100)² m/π = 0.706858 mm.
        Answer answer = answer(question(weld, "probability", "at-least=1e9", "method=monte-carlo")
                .random("a0", "uniform(0.1, 0.8)"));
        assertClose((0.8 - 0.706858) / 0.7, answer.value("pf"), 3 * answer.value("cov"));
        // With a longer reach the life at the median is still unlimited, and FORM has to find its way.
        Answer form = answer(
                question(weld, "probability", "at-least=5030631.3", SHORT_CHECK).random("a0", "lognormal(0.5, 50%)"));
        double sigma = Math.sqrt(Math.log(1.25));
        assertEquals(Math.log(2 / 0.5) / sigma + sigma / 2, form.value("beta"), 1e-5);
    }

    @Test
    void aMinerSumIsHeldAgainstARandomBound() {
        String damage = "damage cycles=5e5 curve=custom strength=100 loading=constant range=100";
        Answer answer = answer(question(damage, "probability", "at-most=lognormal(1, 0.3)", SHORT_CHECK)
                .random("loading.range", "lognormal(100, 10%)"));
        double load = Math.log(1.01);
        double limit = Math.log(1.09);
        assertEquals((Math.log(4) - limit / 2 + 1.5 * load) / Math.sqrt(limit + 9 * load), answer.value("beta"), 1e-6);
    }

    @Test
    void aBoltedJointCanBeRandom() {
        String splice = "joint-stress load=400kN jointType=bolted pretension=205 slip=0.4 bolts=4 first-row=2"
                + " thickness=19 diameter=22 hole=24.5 width=200";
        Answer answer = answer(question(splice, "probability", "at-most=394.49919", SHORT_CHECK)
                .random("jointType.pretension", "normal(110, 20)"));
        assertEquals(3, answer.value("beta"), 1e-5);
    }

    @Test
    void anOscillatorCanBeRandom() {
        String oscillator = "plastic-fatigue r=2 damping=0.05 cycles=1e4";
        Answer answer = answer(question(oscillator, "probability", "output=damage", "at-most=0.42721319", SHORT_CHECK)
                .random("cycles", "normal(8000, 1000)"));
        assertEquals(2, answer.value("beta"), 1e-5);
    }

    @Test
    void formFindsTheStepAtAFatigueLimit() {
        // No damage up to 58.9445 MPa, and above it more than 2.
        String damage = "damage cycles=1e7 curve=en1993 category=80 loading=constant range=100";
        Answer answer = answer(question(damage, "probability", "at-most=0.5", SHORT_CHECK)
                .random("loading.range", "lognormal(45, 10%)")
                .random("gamma-Ff", "lognormal(1, 10%)"));
        double variance = 2 * Math.log(1.01);
        assertEquals((Math.log(58.944504 / 45) + variance / 2) / Math.sqrt(variance), answer.value("beta"), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a0        | lognormal(0.04 in, 0.01) | at-least=1e6 | random a0: give a unit to each
        a0        | normal(-1, 1)            | at-least=1e6 | random a0: must be above 0
        a0        | normal(1, 1)             | at-least=1e6 | a0 must be a number above 0
        a0        | 1                        | at-least=1e6 | is not a distribution
        a1        | normal(1, 0.1)           | at-least=1e6 | no input "a1"
        a0-source | normal(1, 0.1)           | at-least=1e6 | not a quantity
        a0        | normal(1, 0.1)           | output=life  | exactly one of at-least and at-most
        """)
    void aBadQuestionFailsWithItsReason(String input, String distribution, String value, String message) {
        RandomInputs inputs =
                question(CONSTANT, "probability", value, "method=subset").random(input, distribution);
        assertBadInput(() -> answer(inputs), "reliability \"crack-growth-life\"", message);
    }

    @Test
    void aLongRunReportsProgressAndCanBeCancelled() {
        AtomicInteger reports = new AtomicInteger();
        Progress watcher = new Progress() {
            @Override
            public void checkCancelled() {
                if (reports.get() > 3) {
                    throw new CancellationException();
                }
            }

            @Override
            public void progress(double share) {
                reports.incrementAndGet();
            }
        };
        RandomInputs inputs =
                scattered(question(CONSTANT, "probability", "at-least=2e6", "method=monte-carlo", "samples=1e10"));
        assertThrows(
                CancellationException.class, () -> runner().watchedBy(watcher).run(inputs));
    }
}
