package org.beachmark.sn;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums of damage, by each rule. */
class DamageTest extends OnRuntime {
    private static final String LEVELS = " loading=table levels='100,1e5; 50,2e6; 25,1e8'";

    @Test
    void theReferenceSpectrum() {
        Answer answer = answer("damage curve=en1993 category=80 loading=spectrum file="
                + write("s.csv", "range,count\n100,1e5\n50,2e6\n25,1e8\n"));
        assertClose(0.27332456, answer.value("damage"), 1e-6);
        assertClose(1.021e8 / 0.27332456, answer.value("life"), 1e-6);
        assertClose(Math.cbrt(0.27332456), answer.value("utilisation"), 1e-6);
        assertArrayEquals(new double[] {0.09765625, 0.17566831, 0}, answer.column("ranges", "damage"), 1e-7);
        assertEquals("", answer.warnings());
    }

    @Test
    void aRangeIsNotAnAmplitude() {
        assertClose(
                1,
                answer("damage curve=en1993 category=80 cycles=2e6 loading=history file="
                                + write("h.csv", "0\n80\n0\n"))
                        .value("damage"),
                1e-12);
        assertClose(
                1,
                answer("damage curve=en1993 category=80 loading=constant range=80 cycles=2e6")
                        .value("damage"),
                1e-12);
    }

    @Test
    void aLevelRecordDoesNoDamage() {
        String line = "damage curve=en1993 category=80 loading=history file=" + write("h.csv", "7\n7\n7\n7\n");
        Answer answer = new Answer(runner().withCharts().run(calculation(line)));
        assertEquals(0, answer.value("damage"));
        assertEquals(Double.POSITIVE_INFINITY, answer.value("life"));
    }

    /** By hand: the first level does 0.09765625, and the limit is 58.944504 MPa at 5e6 cycles. */
    @ParameterizedTest
    @CsvSource({
        "miner, 0.09765625",
        "modified-miner, 1.86767578",
        "haibach, 0.54780629",
        "standard, 0.27332456",
        "test-corten, 6.68945313"
    })
    void eachRuleGivesItsDamage(String rule, double damage) {
        assertClose(
                damage,
                answer("damage curve=en1993 category=80 rule=" + rule + LEVELS).value("damage"),
                1e-6);
    }

    @RepeatedTest(20)
    void theRulesKeepTheirOrder(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        Answer answer = answer("damage curve=en1993 category=71 loading=beta p=" + (1 + 3 * random.nextDouble()) + " q="
                + (1 + 5 * random.nextDouble()) + " max-range=" + (55 + 100 * random.nextDouble()));
        // The curve's own, Miner, modified Miner, Haibach, the stranger's, crack growth.
        double[] life = answer.column("rules", "life");
        assertTrue(life[2] < life[3] && life[3] < life[0] && life[0] < life[1], Arrays.toString(life));
        assertTrue(life[2] < life[5] && life[5] < life[1], Arrays.toString(life));
    }

    @Test
    void aBetaSpectrumAgreesWithManyLevels() {
        String levels = IntStream.range(0, 20_000)
                .mapToDouble(i -> (i + 0.5) / 20_000)
                .mapToObj(x -> 100 * x + "," + x * Math.pow(1 - x, 4))
                .collect(Collectors.joining("\n"));
        assertClose(
                answer("damage curve=jssc category=E loading=spectrum file=" + write("s.csv", "range,count\n" + levels))
                        .value("life"),
                answer("damage curve=jssc category=E loading=beta p=2 q=5 max-range=100")
                        .value("life"),
                1e-4);
    }

    @Test
    void nothingAboveTheLimitMeansNoDamageButIsWarnedOf() {
        Answer answer = answer("damage curve=en1993 category=80 loading=table levels=50,2e6");
        assertEquals(0, answer.value("damage"));
        assertContains(answer.warnings(), "0.176");
    }

    @Test
    void whatIsUnconfirmedSaysSo() {
        assertContains(
                answer("damage curve=jssc category=D loading=constant range=100")
                        .warnings(),
                "unconfirmed");
        Answer iiw = answer("damage curve=iiw category=80" + LEVELS);
        assertContains(iiw.warnings(), "damage of 0.5", "not checked");
        assertClose(0.5 * 1.021e8 / iiw.value("damage"), iiw.value("life"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        category=                                        | category: is missing
        curve= category=                                 | needs a joint with a design curve
        category=81                                      | category: must be one of 160
        curve=bs7608 category=                           | "bs7608" is not installed
        service-life=100                                 | needs a unit
        service-life=100years                            | a cycle rate or a duration
        curve=aashto category=C curve.plate-thickness=50 | no input "curve.plate-thickness"
        """)
    void badInputIsRefused(String inputs, String message) {
        assertRefused("damage loading=constant range=100 curve=en1993 category=80 " + inputs, message);
    }
}
