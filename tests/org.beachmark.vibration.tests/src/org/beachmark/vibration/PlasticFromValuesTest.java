package org.beachmark.vibration;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.beachmark.vibration.plastic.PlasticFatigue;
import org.beachmark.vibration.plastic.PlasticFatigue.Resistance;
import org.beachmark.vibration.plastic.PlasticFatigue.Shaking;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The package vibration.plastic, which takes values in place of texts. */
class PlasticFromValuesTest extends OnRuntime {
    private static final Shaking SHAKING = new Shaking(2, 0.05, 1e4);

    private PlasticFatigue checkedAgainstTheAnalysis(Shaking shaking, Resistance resistance) {
        PlasticFatigue fatigue = PlasticFatigue.of(shaking, resistance);
        Answer answer = answer("plastic-fatigue simulate=0 r=" + shaking.yieldRatio() + " damping=" + shaking.damping()
                + " cycles=" + shaking.periods() + " b=" + resistance.b() + " na=" + resistance.na()
                + " dcr=" + resistance.criticalDamage() + " dcr-cov=" + resistance.criticalCov());
        assertClose(answer.value("damage"), fatigue.damage(), 1e-12);
        assertEquals(answer.value("beta"), fatigue.beta(), 1e-10);
        assertClose(answer.value("pf"), fatigue.pf(), 1e-9);
        assertEquals(answer.result().warnings(), fatigue.warnings());
        return fatigue;
    }

    @Test
    void theFirstRowOfTheReferenceTableComesOut() {
        PlasticFatigue fatigue = checkedAgainstTheAnalysis(SHAKING, Resistance.H_SECTION);
        assertClose(0.42721319, fatigue.damage(), 1e-6);
        assertClose(1.9512019, fatigue.beta(), 1e-6);
        assertClose(2.5516514e-2, fatigue.pf(), 1e-6);
    }

    @RepeatedTest(20)
    void anyMemberGivesTheNumbersAndWarningsOfTheAnalysis(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        checkedAgainstTheAnalysis(
                new Shaking(
                        random.nextDouble(0.5, 4), random.nextDouble(0.01, 0.1), Math.pow(10, random.nextDouble(1, 5))),
                new Resistance(
                        random.nextDouble(2, 3.5),
                        random.nextDouble(4e3, 2e4),
                        random.nextDouble(0.5, 1.5),
                        random.nextDouble(0.05, 0.3)));
    }

    @RepeatedTest(10)
    void theDamageGrowsInStepWithTheDuration(RepetitionInfo repetition) {
        double factor = Checks.seeded(repetition).nextDouble(1.1, 10);
        PlasticFatigue once = PlasticFatigue.of(SHAKING, Resistance.H_SECTION);
        PlasticFatigue longer = PlasticFatigue.of(new Shaking(2, 0.05, factor * 1e4), Resistance.H_SECTION);
        assertClose(factor * once.damage(), longer.damage(), 1e-12);
        assertTrue(longer.beta() < once.beta());
    }

    @Test
    void anUnusualDampingIsWarnedOfInBoth() {
        List<String> own = PlasticFatigue.of(new Shaking(2, 0.6, 1e4), Resistance.H_SECTION)
                .warnings();
        assertContains(own.get(0), "The damping ratio");
        String doubt = own.get(0).substring("The damping ratio".length());
        assertContains(
                answer("plastic-fatigue simulate=0 r=2 damping=0.6 cycles=1e4").warnings(), doubt);
    }

    @ParameterizedTest
    @CsvSource({
        "0, yield ratio",
        "1, damping ratio",
        "2, natural periods",
        "3, fatigue exponent",
        "4, life at yield",
        "5, damage at failure",
        "6, CoV of the damage at failure"
    })
    void aRefusalNamesItsQuantityAndNoFlag(int index, String quantity) {
        for (double bad : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
            double[] x = {2, 0.05, 1e4, 2.862, 8320, 1, 0.2};
            x[index] = bad;
            String message = assertBadInput(() ->
                            PlasticFatigue.of(new Shaking(x[0], x[1], x[2]), new Resistance(x[3], x[4], x[5], x[6])))
                    .getMessage();
            assertTrue(message.startsWith(quantity + ": must be") && !message.contains("--"), message);
        }
    }
}
