package org.beachmark.traffic;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks against published examples, the values of a separate implementation, and sums by hand. */
class CodeCheckTest extends OnBridges {
    private static final String LAMBDA = "code-check code=en1993-2 " + CURVE;
    private static final String AASHTO = "code-check code=aashto curve=aashto category=E loading=traffic ";
    private static final String MBE = AASHTO + "code=mbe ";

    /** Line A with the modulus that makes Δf so many ksi. */
    private static String withRange(double ksi) {
        return A + "section-modulus=" + 40_000 * 3.64711 / ksi + "cm3 ";
    }

    @Test
    void lambdaIsCappedInASpanAndNotAtASupport() {
        Answer span = answer(LAMBDA + A + FLM4);
        assertClose(2.16667, span.value("lambda"), 1e-5);
        assertClose(1.404, span.value("utilisation"), 1e-5);
        assertEquals("", span.warnings());
        assertClose(2.45 * 0.927925, answer(LAMBDA + A + FLM4 + "lambda-max=3").value("lambda"), 1e-5);
        Answer support = answer(LAMBDA + C + FLM4);
        assertClose(1.57747, support.value("lambda"), 1e-5);
        assertClose(1.14854, support.value("utilisation"), 1e-4);
        assertContains(support.warnings(), "from memory");
        assertEquals("", answer(LAMBDA + C + FLM4 + "span-length=30m").warnings());
    }

    @ParameterizedTest
    @CsvSource({"flm4-long, 445.40", "flm4-medium, 406.98", "flm4-local, 316.69", "flm3, 480"})
    void lambdaFollowsTheWeightTheNumberAndTheYears(String traffic, double weight) {
        Answer answer =
                answer(LAMBDA + A + "traffic=" + traffic + " vehicles-per-year=5e4 service-life=50years gamma-Ff=1.1");
        double lambda = 2.45 * weight / 480 * Math.pow(0.1 * 0.5, 0.2);
        assertClose(lambda, answer.value("lambda"), 2e-5);
        assertClose(1.1 * lambda * 38.4 * 1.35 / 80, answer.value("utilisation"), 2e-5);
    }

    @Test
    void otherLanesRaiseLambdaInWhicheverOrderTheyCome() {
        String road = LAMBDA + A + FLM4 + "lambda-max=9 ";
        double expected = 2.45 * 0.927925 * Math.pow(1 + 0.5 * Math.pow(0.8, 5), 0.2) * 38.4;
        assertClose(
                expected, answer(road + "lane-factors=1,0.8 lane-traffic=1,0.5").value("equivalentRange"), 1e-5);
        assertClose(
                expected, answer(road + "lane-factors=0.8,1 lane-traffic=0.5,1").value("equivalentRange"), 1e-5);
    }

    @Test
    void aRailwayTakesLm71AndItsOwnFactors() {
        String track = LAMBDA + A + "section-modulus=80000cm3 ";
        Answer one = answer(track + "traffic=lm71");
        assertClose(0.67 * 1.15707 * 6075.2 / 80 * 1.35 / 80, one.value("utilisation"), 1e-5);
        assertContains(one.warnings(), "from memory");
        assertEquals("", answer(track + "traffic=lm71 lambda1=0.67").warnings());
        assertClose(
                0.67 * Math.pow(0.4, 0.2),
                answer(track + "traffic=rail-standard tonnage=10").value("lambda"),
                1e-9);
        Answer two = answer(track + "traffic=lm71 lane-factors=0.6,0.4");
        assertClose(0.67 * Math.pow(0.12 + 0.88 * (0.07776 + 0.01024), 0.2), two.value("lambda"), 1e-9);
        assertClose(one.value("stressRange"), two.value("stressRange"), 1e-9);
        // A mix next to the standard one comes near the standard's table.
        assertClose(
                0.67,
                answer(track + "traffic=rail-mix trains='1,12;2,12;3,5;4,5;5,7;6,12;7,8;8,6.1'")
                        .value("lambda"),
                0.12);
    }

    @Test
    void aashtoGivesBothRatiosAndTheLowerGoverns() {
        Answer span = answer(AASHTO + A + "adtt=1000");
        assertClose(3.64711 * KSI, span.value("stressRange"), 1e-5);
        assertClose(1.41832, span.value("fatigueI"), 1e-5);
        assertClose(0.851843, span.value("fatigueII"), 1e-5);
        assertEquals(span.value("fatigueII"), span.value("utilisation"));
        assertClose(75 / 0.618127, span.value("lifeYears"), 1e-5);
        Answer support = answer(AASHTO + C + "adtt=1000 category=C'");
        assertClose(0.653367, support.value("fatigueI"), 1e-4);
        assertClose(0.754608, support.value("fatigueII"), 1e-4);
        assertEquals(support.value("fatigueI"), support.value("utilisation"));
        assertEquals(Double.POSITIVE_INFINITY, support.value("lifeYears"));
        assertClose(
                0.851843 * 0.6,
                answer(AASHTO + A + "traffic=aashto vehicles-per-year=365000 distribution-factor=0.6")
                        .value("fatigueII"),
                1e-5);
    }

    @RepeatedTest(20)
    void theWorstLaneIsTheOneThatIsWorstAlone(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double[] factors = random.doubles(2, 0.7, 1.2).toArray();
        double[] shares = random.doubles(2, 0.3, 3).toArray();
        boolean old = random.nextBoolean();
        String life = old ? "remainingYears" : "lifeYears";
        DoubleFunction<String> check = share -> A + "adtt=" + 500 * share
                + (old ? " code=mbe age=30years presence-factor=1 adtt-at-opening=" + 100 * share : "");
        double alone = IntStream.range(0, 2)
                .mapToDouble(i -> answer(AASHTO + check.apply(shares[i]) + " line-factor=" + factors[i])
                        .value(life))
                .min()
                .orElseThrow();
        assertClose(
                alone,
                answer(AASHTO + check.apply(1) + " lane-factors=" + factors[0] + "," + factors[1] + " lane-traffic="
                                + shares[0] + "," + shares[1])
                        .value(life),
                1e-9);
    }

    /** NSBA Steel Bridge Design Handbook, example 1. */
    @Test
    void theHandbooksGirderHasItsResistances() {
        assertClose(
                4.6,
                0.8 * 5 / answer(AASHTO + withRange(5) + "adtt=1600 category=C").value("fatigueII"),
                0.011);
        assertClose(
                0.967,
                answer(AASHTO + withRange(11.6 / 1.75) + "adtt=1600 category=C'")
                        .value("fatigueI"),
                5e-4);
    }

    /** NSBA's guide to internal redundancy, the riveted girder. */
    @Test
    void theRivetedGirderHasItsYearsLeft() {
        String girder = MBE + withRange(3.686369 / 0.8)
                + "category=D span-length=111.24ft lanes=2 adtt-at-opening=600"
                + " adtt=1606 age=62.01years traffic-growth=1% ";
        assertClose(28.513, answer(girder).value("remainingYears"), 1e-4);
        assertContains(answer(girder + "life-level=mean").warnings(), "RR = 2 is given from memory");
        assertEquals(
                answer(girder + "life-level=mean").value("remainingYears"),
                answer(girder + "resistance-factor=2").value("remainingYears"));
    }

    @Test
    void anEvaluationCanBeUnlimitedOrUsedUp() {
        String old = MBE + A + "adtt=1000 presence-factor=1 ";
        assertClose(75 / 0.618127 - 51, answer(old + "age=50years").value("remainingYears"), 1e-5);
        assertEquals(0, answer(old + "age=130years").value("remainingYears"));
        assertTrue(answer(old + "age=130years").value("utilisation") > 1);
        assertEquals(
                Double.POSITIVE_INFINITY,
                answer(old + "age=130years category=C").value("remainingYears"));
        double limit = 2.2 * 0.8 * 3.64711 * KSI;
        assertEquals(
                Double.POSITIVE_INFINITY,
                answer(old + "age=130years dead-load-compression=" + 1.01 * limit)
                        .value("remainingYears"));
        assertEquals(
                0,
                answer(old + "age=130years dead-load-compression=" + 0.99 * limit)
                        .value("remainingYears"));
    }

    @Test
    void theDeadLoadIsNominalWhateverTheJointsFactor() {
        double limit = 2.2 * 0.8 * 3.64711 * KSI;
        for (double factor : new double[] {0.9, 2}) {
            String old = MBE + A + "adtt=1000 presence-factor=1 age=400years jointType=nominal scf=" + factor
                    + " dead-load-compression=";
            assertEquals(Double.POSITIVE_INFINITY, answer(old + 1.01 * limit).value("remainingYears"));
            assertClose(1 / 1.01, answer(old + 1.01 * limit).value("utilisation"), 1e-5);
            assertEquals(0, answer(old + 0.99 * limit).value("remainingYears"));
        }
    }

    @Test
    void theJapaneseCheckSumsTheCorrectedAxle() {
        String japan =
                "code-check code=japan curve=jssc category=E loading=traffic traffic=japan vehicles-per-year=365000 ";
        Answer answer = answer(japan + A);
        assertClose(80.0294, answer.value("stressRange"), 1e-6);
        assertClose(0.54810, answer.value("damage"), 1e-4);
        assertContains(answer.warnings(), "from memory");
        assertClose(
                answer.value("damage"),
                damage(A
                        + "curve=jssc category=E gamma-Mf=1 traffic=japan"
                        + " vehicles-per-year=365000 service-life=100years"),
                1e-9);
        assertEquals(0, answer(japan + A + "gamma-a=0.7").value("damage"));
        // 60 m: γT1 is at its cap of 3, and a busy lane takes γT2 = 1.1.
        assertClose(
                200 * 15 / 200.0 * 3 * 1.1 * (1 + 10 / 110.0),
                answer(japan + "spans=60m at=30m section-modulus=200000cm3 vehicles-per-year=1e6")
                        .value("stressRange"),
                1e-9);
    }

    @Test
    void inputsThatDoNotFitACodeAreRefused() {
        assertRefused(LAMBDA + A + FLM4 + "age=20years", "no use for an age");
        assertRefused(LAMBDA + A + "traffic=flm2", "needs the traffic flm3");
        assertRefused(LAMBDA + A + "traffic=flm3", "give vehicles-per-year");
        assertRefused(LAMBDA + "loading=constant range=50", "needs a loading by traffic");
        assertRefused(AASHTO + A + FLM4 + "adtt=100", "fatigue truck");
        assertRefused(AASHTO + A + "adtt=100 curve=en1993 category=80", "one slope");
        assertRefused(AASHTO + A, "adtt: give the trucks");
        assertRefused(MBE + A + "adtt=100", "needs the bridge's age");
        String table =
                "section-modulus=40000cm3 influence=" + write("line.csv", "x (m),M (kNm/kN)\n0,0\n10,5\n20,0\n") + " ";
        assertRefused(LAMBDA + table + FLM4, "span-length: is missing");
        assertRefused(LAMBDA + table + FLM4 + "span-length=20m", "region: is missing");
        assertClose(
                1.404,
                answer(LAMBDA + table + FLM4 + "span-length=20m region=span").value("utilisation"),
                1e-5);
    }
}
