package org.beachmark.runtime;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.results.Result;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the runner refuses, and how a run ends early. */
class RunnerTest extends OnRuntime {
    private static final String LIFE = WELD + "loading=constant range=100";
    private static final String DAMAGE = "damage cycles=1e6 curve=custom strength=100 loading=constant range=100";

    /** Every way to run a calculation of damage. */
    private static List<Function<Runner, Result>> ways(Calculation damage) {
        return List.of(
                runner -> runner.run(damage),
                runner -> runner.run(Sweep.of(damage).vary("loading.range", "50, 100")),
                runner -> runner.run(
                        Search.highest(damage, "loading.range", "50", "200").atMost("damage", "1")),
                runner -> runner.run(RandomInputs.of(damage, "probability")
                        .random("loading.range", "normal(100, 10)")
                        .set("at-most", "1")
                        .set("samples", "500")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tensile-strength=500 | tensile-strength: has no use with the other choices
        retardation=wheeler  | has no use for a retardation
        loading.rnage=100    | no input "loading.rnage"
        geometry.width=100   | no input "geometry.width"
        """)
    void whatWouldHaveNoEffectIsRefusedInEveryKindOfRun(String words, String message) {
        for (Function<Runner, Result> way : ways(calculation(DAMAGE + " " + words))) {
            assertBadInput(() -> way.apply(runner()), message);
        }
    }

    @Test
    void aValueOfAQuestionThatWouldHaveNoEffectIsRefused() {
        RandomInputs form = RandomInputs.of(calculation(DAMAGE), "probability")
                .random("loading.range", "normal(100, 10)")
                .set("at-most", "1");
        assertBadInput(() -> runner().run(form.set("target-cov", "0.1")), "target-cov: has no use");
    }

    @Test
    void aPartByItselfRefusesAnUnknownInput() {
        assertBadInput(() -> part(Role.LOADING, "constant range=100 rnage=5", warning -> {}), "rnage");
    }

    @Test
    void aPartByItselfIsCalledWhatItIs() {
        assertBadInput(() -> part(Role.GEOMETRY, "penny x=1", warning -> {}), "crack geometry \"penny\"");
        assertBadInput(() -> part(Role.CURVE, "custom strength=-1", warning -> {}), "design curve \"custom\"");
        assertBadInput(() -> part(Role.GROWTH_LAW, "absent", warning -> {}), "growth law \"absent\":");
    }

    @Test
    void aSweptChoiceMayBringAnInputIntoUse() {
        Sweep sweep = Sweep.of(calculation(DAMAGE + " stress-ratio=0 walker-exponent=0.75"))
                .vary("mean-correction", "swt, walker");
        // Δσ (2/(1 − R))^(1 − γ), with γ = ½ for Smith, Watson and Topper.
        assertArrayEquals(
                new double[] {100 * Math.sqrt(2), 100 * Math.pow(2, 0.25)},
                new Answer(runner().run(sweep)).column("cases", "maxRange"),
                1e-9);
    }

    @Test
    void aCalculationIsNotChangedByThoseMadeFromIt() {
        Calculation base = calculation(DAMAGE);
        assertClose(4, new Answer(runner().run(base.set("loading.range", 200))).value("damage"), 1e-12);
        assertClose(0.5, new Answer(runner().run(base)).value("damage"), 1e-12);
    }

    @Test
    void everyKindOfRunCanBeCancelled() {
        Runner cancelling = runner().watchedBy(() -> {
            throw new CancellationException();
        });
        for (Function<Runner, Result> way : ways(calculation(DAMAGE))) {
            assertThrows(CancellationException.class, () -> way.apply(cancelling));
            assertFalse(way.apply(runner()).verdict().isEmpty());
        }
    }

    @Test
    void aCancelledSweepGoesNoFurther() {
        AtomicInteger asked = new AtomicInteger();
        Runner watched = runner().watchedBy(() -> {
            if (asked.incrementAndGet() > 20) {
                throw new CancellationException();
            }
        });
        Sweep sweep = Sweep.of(calculation(LIFE)).vary("a0", "1 to 2, 1000 points");
        assertThrows(CancellationException.class, () -> watched.run(sweep));
        assertEquals(21, asked.get());
    }

    @Test
    void aBugInAPlugInIsNotTakenForBadInput() {
        IllegalStateException defect =
                assertThrows(IllegalStateException.class, () -> answer(LIFE + " geometry=test-throws"));
        assertContains(defect.getMessage(), "joint \"test-throws\"", "a stranger's bug");
        assertInstanceOf(ArithmeticException.class, defect.getCause());
    }
}
