package org.beachmark.vibration;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plastic fatigue under white noise. */
class PlasticTest extends OnRuntime {
    private static final String LINE = "plastic-fatigue b=2.862 na=8320 cycles=1e4 dcr=1 dcr-cov=0.2";
    private static final String COLUMN = "plastic-fatigue simulate=0 oscillator=cantilever height=3m depth=300"
            + " flange-width=300 flange=15 web=10 yield=235 weight=200 intensity=0.02 duration=20min damping=0.02";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2, 0.05, 0.24515714, 1.4498512, 0.42721319, 0.38727695, 1.9512019, 2.5516514e-2, 0.283",
                "1.5, 0.02, 0.45573708, 1.9483032, 1.0672043, 0.70392030, -0.08888237, 0.53541230, 0.469",
                "3, 0.05, 0.02094173, 1.1762296, 0.02960612, 0.16590544, 13.545148, 4.2321523e-42, 0.0216"
            })
    void theReferenceTable(String line) {
        String[] row = line.split(", ");
        Answer answer = answer(LINE + " simulate=1e6 r=" + row[0] + " damping=" + row[1]);
        List<String> names = List.of("G", "I", "damage", "damageCov", "beta", "pf");
        for (int i = 0; i < names.size(); i++) {
            assertClose(Double.parseDouble(row[i + 2]), answer.value(names.get(i)), 1e-6);
        }
        assertClose(Double.parseDouble(row[8]), answer.value("simulatedGI"), 0.05);
        assertTrue(answer.value("simulatedLow") < answer.value("simulatedDamage")
                && answer.value("simulatedHigh") < answer.value("damage"));
    }

    @RepeatedTest(10)
    void theAllowedDurationGivesItsProbabilityBack(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double r = 1 + 3 * random.nextDouble();
        String line = "plastic-fatigue simulate=0 b=2 na-cov=0.3 pf-levels=0.003 r=" + r + " damping="
                + (0.01 + 0.1 * random.nextDouble()) + " cycles=";
        Answer answer = answer(line + 8320);
        // For b = 2, I = 1 + 2/k + 2/k² with k = 2r², and the elastic damage is 2/r².
        assertClose(1 + 1 / (r * r) + 0.5 / Math.pow(r, 4), answer.value("I"), 1e-9);
        assertClose(2 / (r * r), answer.value("elasticDamage"), 1e-12);
        assertClose(
                0.003, answer(line + answer.column("durations", "cycles")[0]).value("pf"), 1e-7);
    }

    @Test
    void aLargeRatioNeitherOverflowsNorPretendsToBeSimulated() {
        Answer answer = new Answer(runner().withCharts().run(calculation(LINE + " r=60 damping=0.05")));
        assertTrue(answer.value("beta") > 1000 && answer.value("I") < 1.001);
        assertFalse(answer.has("simulatedDamage"));
        assertContains(answer.warnings(), "too few");
    }

    @Test
    void theCantileverByHand() {
        // Ix = 1.993275e8 mm⁴, k = 4650.975 N/mm, m = 20394.3 kg.
        double omega = Math.sqrt(4650975 / (200e3 / 9.80665));
        Answer answer = answer(COLUMN);
        assertClose(omega / (2 * Math.PI), answer.value("frequency"), 1e-9);
        assertClose(22.380952, answer.value("yieldDisplacement"), 1e-7);
        assertClose(0.022380952 / Math.sqrt(Math.PI * 0.02 / (0.04 * Math.pow(omega, 3))), answer.value("r"), 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"height, 3.0003m", "yield, 235.0235", "weight, 200.02", "intensity, 0.020002", "damping, 0.020002"})
    void eachShareIsTheSensitivityOfTheDamage(String name, String raised) {
        double elasticity = Math.log(answer(COLUMN + " " + name + "=" + raised).value("damage")
                        / answer(COLUMN).value("damage"))
                / Math.log(1.0001);
        assertClose(
                Math.pow(0.1 * elasticity, 2),
                answer(COLUMN + " " + name + "-cov=0.1").column("shares", "variance")[1],
                1e-3);
    }

    @Test
    void theCantileversSharesMakeThePapersEquation() {
        Answer column = answer(COLUMN + " height-cov=0.04 inertia-cov=0.08 depth-cov=0.02 damping-cov=0.2");
        double ratio = Math.sqrt(0.02 * 0.02 + 0.2 * 0.2 / 4 + (0.04 * 0.04 + 9 * 0.08 * 0.08) / 16);
        double frequency = Math.sqrt((9 * 0.04 * 0.04 + 0.08 * 0.08) / 4);
        assertClose(ratio, column.value("rCov"), 1e-12);
        assertClose(frequency, column.value("frequencyCov"), 1e-12);
        Answer direct = answer("plastic-fatigue simulate=0 cycles=1 damping=0.02 damping-cov=0.2 r="
                + column.value("r") + " r-cov=" + ratio + " frequency-cov=" + frequency + " rho-damping="
                + 0.1 / ratio + " rho-frequency=" + 0.375 * (0.04 * 0.04 + 0.08 * 0.08) / (ratio * frequency));
        assertClose(direct.value("damageCov"), column.value("damageCov"), 1e-9);
    }

    @Test
    void badInputIsRefused() {
        assertRefused(LINE + " r=2 damping=5", ", damping:", "at most 0.7");
        assertRefused(COLUMN + " flange=150", ", flange:", "half the depth");
        assertRefused(COLUMN + " r=2", "r: has no use");
    }
}
