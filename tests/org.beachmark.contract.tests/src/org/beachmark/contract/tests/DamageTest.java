package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Design curves, damage rules and mean stress corrections. */
class DamageTest extends InFolder {
    private static final String LEVELS = " --levels '100,1e5; 50,2e6; 25,1e8'";

    @Test
    void theReferenceSpectrum() {
        Answer answer = answer(
                "damage --curve en1993:80 --spectrum " + write("s.csv", "range,count\n100,1e5\n50,2e6\n25,1e8\n"));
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
                answer("damage --curve en1993:80 --cycles 2e6 --history " + write("h.csv", "0\n80\n0\n"))
                        .value("damage"),
                1e-12);
        assertClose(
                1, answer("damage --curve en1993:80 --range 80 --cycles 2e6").value("damage"), 1e-12);
    }

    @Test
    void aLevelRecordDoesNoDamage() {
        Answer answer = answer("damage --curve en1993:80 --report r.html --history " + write("h.csv", "7\n7\n7\n7\n"));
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
    void theRules(String rule, double damage) {
        assertClose(
                damage,
                answer("damage --curve en1993:80 --rule " + rule + LEVELS).value("damage"),
                1e-6);
    }

    @RepeatedTest(20)
    void theRulesKeepTheirOrder(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        Answer answer = answer("damage --curve en1993:71 --beta " + (1 + 3 * random.nextDouble()) + ","
                + (1 + 5 * random.nextDouble()) + " --max-range " + (55 + 100 * random.nextDouble()));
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
                answer("damage --curve jssc:E --spectrum " + write("s.csv", "range,count\n" + levels))
                        .value("life"),
                answer("damage --curve jssc:E --beta 2,5 --max-range 100").value("life"),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        en1993:80 --gamma-Mf 1.15 --gamma-Ff 1.1 | 100 | 505858.0
        en1993:80 --plate-thickness 50           | 100 | 675588.1
        en1993:80 --plate-thickness 12           | 100 | 1024000
        en1993-shear:80                          | 50  | 20971520
        aashto:C                                 | 10.5ksi | 3800885.4
        iiw:80                                   | 40  | 21887692
        dnv:D                                    | 100 | 1458814.3
        dnv:D                                    | 40  | 39418495
        dnv:D --environment cathodic             | 100 | 580764.42
        dnv:F --environment free-corrosion       | 20  | 29847641
        dnv:B1                                   | 200 | 818238.70
        jssc:D --plate-thickness 50              | 100 | 1189207.1
        custom --strength 100 --knees 2e6,5      | 50  | 64000000
        """)
    void theCurves(String curve, String range, double life) {
        assertClose(
                life, answer("damage --curve " + curve + " --range " + range).value("life"), 1e-6);
    }

    @Test
    void nothingAboveTheLimitMeansNoDamageButIsWarnedOf() {
        Answer answer = answer("damage --curve en1993:80 --levels 50,2e6");
        assertEquals(0, answer.value("damage"));
        assertContains(answer.warnings(), "0.176");
    }

    @Test
    void whatIsUnconfirmedSaysSo() {
        assertContains(answer("damage --curve jssc:D --range 100").warnings(), "unconfirmed");
        Answer iiw = answer("damage --curve iiw:80" + LEVELS);
        assertContains(iiw.warnings(), "damage of 0.5", "not checked");
        assertClose(0.5 * 1.021e8 / iiw.value("damage"), iiw.value("life"), 1e-12);
    }

    @Test
    void curvesListsEveryStandard() {
        Answer answer = answer("curves");
        assertArrayEquals(
                new double[] {160.0, 125.3, 100.0, 89.7, 89.7, 71.2, 56.5, 40.0},
                answer.column("aashto", "strength"),
                0.05);
        assertArrayEquals(
                new double[] {
                    106.97, 93.59, 73.10, 65.50, 58.48, 52.63, 46.78, 41.52, 36.84, 32.75, 29.24, 26.32, 23.39, 21.05
                },
                answer.column("dnv", "fatigueLimit"),
                0.03);
        assertEquals(32.38, answer.column("en1993", "cutOff")[6], 0.005);
        assertEquals(46.78, answer.column("iiw", "fatigueLimit")[6], 0.005);
        assertEquals(10, answer.column("jssc", "strength").length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        goodman --tensile-strength 500 --mean-stress 100                | 125
        goodman --tensile-strength 500 --mean-stress -100               | 100
        goodman --tensile-strength 500 --stress-ratio 0 --curve-ratio 0 | 100
        swt --stress-ratio 0                                            | 141.421356
        walker --walker-exponent 0.75 --stress-ratio 0.5                | 141.421356
        reduced-compression --stress-ratio -1                           | 80
        reduced-compression --mean-stress -200                          | 60
        """)
    void meanStressCorrections(String flags, double range) {
        assertClose(
                range,
                answer("damage --curve custom --strength 100 --range 100 --mean-correction " + flags)
                        .value("maxRange"),
                1e-8);
    }

    @Test
    void aRecordBringsItsOwnMeans() {
        String swt = "damage --curve custom --strength 100 --mean-correction swt ";
        assertClose(
                200,
                answer(swt + "--history " + write("h.csv", "100\n200\n100\n")).value("maxRange"),
                1e-12);
        assertClose(
                200,
                answer(swt + "--spectrum " + write("s.csv", "range,mean,count\n100,150,1\n"))
                        .value("maxRange"),
                1e-12);
        assertRefused(run(swt + "--range 100"), "the loading has no means");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --range 100                                           | --curve: is missing
        --range 100 --curve en1993:81                         | --curve: must be one of 160
        --range 100 --curve bs7608:D                          | "bs7608" is not installed
        --range 100 --curve en1993:80 --service-life 100      | needs a unit
        --range 100 --curve en1993:80 --service-life 100years | a cycle rate or a duration
        --range 100 --curve aashto:C --plate-thickness 50     | has no use
        """)
    void badInputIsRefused(String flags, String message) {
        assertRefused(run("damage " + flags), message);
    }
}
