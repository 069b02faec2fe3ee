package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.beachmark.core.Numbers;
import org.beachmark.engine.internal.Registry;
import org.beachmark.engine.internal.StudyRunner;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.Study;
import org.beachmark.runtime.internal.cases.RunMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Analyses with random inputs, and inspection plans. */
class RandomInputTest extends InFolder {
    private static final String BETA_LOADING =
            "<source id='beta'><set name='p'>2</set><set name='q'>5</set><set name='max-range'>140</set></source>";
    private static final String CONSTANT =
            "<source id='constant'><set name='range'>100</set><set name='cycle-rate'>1e5/year</set></source>";
    private static final String SCATTER =
            "<random input='a0' distribution='lognormal(1, 40%)'/><random input='growthLaw.C'"
                    + " distribution='lognormal(4e-12, 40%)'/>";

    /** A question, with its values as NAME=VALUE. */
    private static String question(String id, String... values) {
        return Arrays.stream(values)
                .map(value -> value.split("="))
                .map(pair -> "<set name='" + pair[0] + "'>" + pair[1] + "</set>")
                .collect(Collectors.joining("", "<question id='" + id + "'>", "</question>"));
    }

    private String weld(String loading, double threshold, String content) {
        return study("<material id='m'><growthLaw id='paris'><set name='C'>4e-12</set><set name='threshold'>"
                + threshold
                + "</set></growthLaw></material><joint id='j'><geometry id='penny'/></joint><loading id='l'>" + loading
                + "</loading><analysis id='a' joint='j' material='m' loading='l'><method"
                + " id='crack-growth-life'><set name='a0'>1</set><set"
                + " name='af'>16</set></method></analysis><reliability id='r' analysis='a'>"
                + content + "</reliability>");
    }

    @Test
    void theRandomCrackGrowthCase() {
        Answer form = answers(weld(BETA_LOADING, 2, SCATTER + question("probability", "at-least=2e7")))
                .get("r");
        assertEquals(2.77585, form.value("beta"), 1e-5);
        assertClose(1.8192, form.column("design", "value")[0], 1e-4);
        assertClose(8.529e-12, form.column("design", "value")[1], 1e-4);
        for (String method : List.of("importance", "subset", "monte-carlo")) {
            Answer sampled = answers(weld(
                            BETA_LOADING,
                            2,
                            SCATTER
                                    + question(
                                            "probability",
                                            "at-least=2e7",
                                            "method=" + method,
                                            "target-cov=" + (method.equals("importance") ? 0.01 : 0.08))))
                    .get("r");
            assertClose(2.8231e-3, sampled.value("pf"), 3 * sampled.value("cov"));
        }
    }

    @Test
    void anUnlimitedLifeIsSafe() {
        // The crack starts, and then fails in time, only above 3/((2/π) 100)² m/π = 0.706858 mm.
        String flaw = "<random input='a0' distribution='uniform(0.1, 0.8)'/>";
        Answer answer = answers(weld(CONSTANT, 3, flaw + question("probability", "at-least=1e9", "method=monte-carlo")))
                .get("r");
        assertClose((0.8 - 0.706858) / 0.7, answer.value("pf"), 3 * answer.value("cov"));
        // With a longer reach the life at the median is still unlimited, and FORM has to find its way.
        flaw = "<random input='a0' distribution='lognormal(0.5, 50%)'/>";
        double sigma = Math.sqrt(Math.log(1.25));
        assertEquals(
                Math.log(2 / 0.5) / sigma + sigma / 2,
                answers(weld(CONSTANT, 3, flaw + question("probability", "at-least=5030631.3")))
                        .get("r")
                        .value("beta"),
                1e-5);
    }

    @Test
    void aMinerSumAgainstARandomBound() {
        Answer answer = answers(study("<joint id='j'><curve id='custom'><set"
                        + " name='strength'>100</set></curve></joint><loading id='l'>"
                        + CONSTANT
                        + "</loading><analysis id='a' joint='j' loading='l'><method id='damage'><set"
                        + " name='cycles'>5e5</set></method></analysis>"
                        + "<reliability id='r' analysis='a'><random input='loading.range'"
                        + " distribution='lognormal(100, 10%)'/>"
                        + question("probability", "at-most=lognormal(1, 0.3)") + "</reliability>"))
                .get("r");
        double load = Math.log(1.01);
        double limit = Math.log(1.09);
        assertEquals((Math.log(4) - limit / 2 + 1.5 * load) / Math.sqrt(limit + 9 * load), answer.value("beta"), 1e-6);
    }

    @Test
    void aBoltedJointAndAnOscillatorCanBeRandomToo() {
        String bolted = read(example("bolted-joint")).replaceAll("(?s)<tests.*</tests>|<analysis name=\"Three.*", "");
        write(
                "b.beachmark",
                bolted
                        + "<reliability id='r' analysis='stress'><random input='jointType.pretension'"
                        + " distribution='normal(110, 20)'/>"
                        + question("probability", "at-most=394.49919") + "</reliability></beachmark:study>");
        assertEquals(3, answers("b.beachmark").get("r").value("beta"), 1e-5);
        Answer plastic = answers(study("<analysis id='a'><method id='plastic-fatigue'><set name='r'>2</set><set"
                        + " name='damping'>0.05</set><set"
                        + " name='cycles'>1e4</set></method></analysis><reliability id='r' analysis='a'><random"
                        + " input='cycles' distribution='normal(8000, 1000)'/>"
                        + question("probability", "output=damage", "at-most=0.42721319") + "</reliability>"))
                .get("r");
        assertEquals(2, plastic.value("beta"), 1e-5);
    }

    /** Draws whole lives in closed form, and keeps those that give the finding. Returns β at a year. */
    private static double bruteForce(double inspected, double measured, double year) {
        Random random = new Random(5);
        double sigma = Math.sqrt(Math.log(1.16));
        double kept = 0;
        double failed = 0;
        for (int i = 0; i < 6_000_000; i++) {
            double a0 = Math.exp(sigma * random.nextGaussian() - sigma * sigma / 2);
            double c = 4e-12 * Math.exp(sigma * random.nextGaussian() - sigma * sigma / 2);
            // a^−½ falls at a steady rate, in mm^−½ a year.
            double rate = 1e5 * 500 * c * Math.pow(200 / Math.sqrt(1000 * Math.PI), 3);
            double life = (1 / Math.sqrt(a0) - 0.25) / rate;
            double size = Math.pow(1 / Math.sqrt(a0) - rate * inspected, -2);
            boolean found = inspected > 0 && random.nextDouble() > Math.exp(-size / 1.5);
            if (life > inspected
                    && (measured == 0
                            ? !found
                            : found && Math.abs(size + 0.5 * random.nextGaussian() - measured) < 0.05)) {
                kept++;
                failed += life <= year ? 1 : 0;
            }
        }
        return -new NormalDistribution().inverseCumulativeProbability(failed / kept);
    }

    @ParameterizedTest
    @CsvSource({"0, 35", "0, 50", "3, 40"})
    void theUpdatedIndexAgreesWithBruteForce(double measured, int year) {
        Answer answer = answers(weld(
                        CONSTANT,
                        0,
                        SCATTER
                                + question(
                                        "inspection-plan",
                                        "years=" + year,
                                        "target-beta=3",
                                        "pod-size=1.5",
                                        "sizing-error=0.5",
                                        "inspections=20, " + measured)))
                .get("r");
        assertEquals(bruteForce(0, 0, year), answer.value("beta"), 0.05);
        assertEquals(bruteForce(20, measured, year), answer.value("betaUpdated"), 0.05);
        assertEquals(measured > 0, answer.warnings().contains("known crack"));
    }

    @Test
    void eachDateIsTheLastThatHoldsTheTarget() {
        Answer answer = answers(weld(
                        CONSTANT,
                        0,
                        SCATTER + question("inspection-plan", "years=60", "target-beta=3", "pod-size=1.5")))
                .get("r");
        double[] dates = answer.column("inspections", "year");
        assertTrue(bruteForce(0, 0, dates[0]) > 2.97 && bruteForce(0, 0, dates[0] + 1) < 3.03);
        assertTrue(bruteForce(dates[0], 0, dates[1]) > 2.95 && bruteForce(dates[0], 0, dates[1] + 1) < 3.05);
        assertTrue(answer.cells("years", "planned").stream()
                .allMatch(cell -> cell.getAsString().equals("none fail") || cell.getAsDouble() >= 3));
    }

    @Test
    void anAnnualIndexIsTheHazardOfTheYear() {
        NormalDistribution normal = new NormalDistribution();
        double before = normal.cumulativeProbability(-bruteForce(0, 0, 39));
        double hazard = (normal.cumulativeProbability(-bruteForce(0, 0, 40)) - before) / (1 - before);
        Answer answer = answers(weld(
                        CONSTANT, 0, SCATTER + question("inspection-plan", "years=40", "target=jcss-costly-minor")))
                .get("r");
        assertEquals(-normal.inverseCumulativeProbability(hazard), answer.value("beta"), 0.05);
        assertContains(answer.warnings(), "no plan for the whole service life");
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
        Invocation run = run("run "
                + weld(
                        CONSTANT,
                        0,
                        "<random input='" + input + "' distribution='" + distribution + "'/>"
                                + question("probability", value, "method=subset")));
        assertEquals(2, run.status(), run.toString());
        assertContains(run.err(), "reliability \"r\"", message);
    }

    @Test
    void aLongRunReportsProgressAndCanBeCancelled() {
        Study study = StudyFile.load(
                folder.resolve(weld(
                        CONSTANT,
                        0,
                        SCATTER + question("probability", "at-least=2e6", "method=monte-carlo", "samples=1e10"))),
                "s");
        AtomicInteger reports = new AtomicInteger();
        RunMonitor watcher = new RunMonitor() {
            @Override
            public boolean isCancelled() {
                return reports.get() > 3;
            }

            @Override
            public void progress(double share) {
                reports.incrementAndGet();
            }
        };
        assertThrows(
                CancellationException.class,
                () -> new StudyRunner(Registry.catalog(), folder, false, watcher).run(study));
    }

    @Test
    void tooFewSamplesOfUnlimitedLivesProveNoTarget() {
        String small = "<random input='a0' distribution='uniform(0.1, 0.5)'/>";
        assertEquals(
                3,
                run("run " + weld(CONSTANT, 3, small + question("inspection-plan", "years=50", "target-beta=4.3")))
                        .status());
        assertEquals(
                0,
                answers(weld(CONSTANT, 3, small + question("inspection-plan", "years=50", "target-beta=3")))
                        .get("r")
                        .value("inspections"));
    }

    @Test
    void formFindsTheStepAtAFatigueLimit() {
        // No damage up to 58.9445 MPa, and above it more than 2.
        Answer answer = answers(study("<joint id='j'><curve id='en1993'><set"
                        + " name='category'>80</set></curve></joint><loading id='l'>" + CONSTANT
                        + "</loading><analysis id='a' joint='j' loading='l'><method id='damage'><set"
                        + " name='cycles'>1e7</set></method></analysis>"
                        + "<reliability id='r' analysis='a'><random input='loading.range' distribution='lognormal(45,"
                        + " 10%)'/><random" + " input='gamma-Ff' distribution='lognormal(1, 10%)'/>"
                        + question("probability", "at-most=0.5") + "</reliability>"))
                .get("r");
        double variance = 2 * Math.log(1.01);
        assertEquals((Math.log(58.944504 / 45) + variance / 2) / Math.sqrt(variance), answer.value("beta"), 1e-4);
    }

    /** The closed-form lives on a grid of both variables, each weighted by the likelihood of 4 ± 0.5 mm in year 40. */
    @ParameterizedTest
    @CsvSource({"46, 1", "48, 3", "52, 2"})
    void theFarTailAfterAMeasuredCrackAgreesWithQuadrature(int year, int seed) {
        double sigma = Math.sqrt(Math.log(1.16));
        double[] sums = new double[2];
        for (double u : Numbers.linearGrid(-8, 8, 3000)) {
            for (double v : Numbers.linearGrid(-8, 8, 3000)) {
                double start = Math.exp(sigma * sigma / 4 - sigma * u / 2);
                double rate = 1e5
                        * 500
                        * 4e-12
                        * Math.exp(sigma * v - sigma * sigma / 2)
                        * Math.pow(200 / Math.sqrt(1000 * Math.PI), 3);
                double size = Math.pow(start - 40 * rate, -2);
                if (start - 40 * rate > 0.25) {
                    sums[start - year * rate > 0.25 ? 0 : 1] +=
                            Math.exp(-(u * u + v * v) / 2 - 2 * Math.pow(size - 4, 2)) * (1 - Math.exp(-size / 1.5));
                }
            }
        }
        double beta = -new NormalDistribution().inverseCumulativeProbability(sums[1] / (sums[0] + sums[1]));
        Answer answer = answers(weld(
                        CONSTANT,
                        0,
                        SCATTER
                                + question(
                                        "inspection-plan",
                                        "years=" + year,
                                        "target-beta=4.7",
                                        "pod-size=1.5",
                                        "sizing-error=0.5",
                                        "inspections=40, 4",
                                        "seed=" + seed)))
                .get("r");
        assertTrue(beta > 2.5, "β = " + beta);
        assertEquals(beta, answer.value("betaUpdated"), 0.1);
    }

    @Test
    void anAnnualTargetIsCheckedBetweenTheDatesToo() {
        // One flaw in 10,000 is beyond its final size from the start; the rest last for ever.
        String flaw = "<random input='a0' distribution='lognormal(0.5, 150%)'/><random input='stress-factor'"
                + " distribution='normal(0.01, 1%)'/>";
        Answer answer = answers(weld(
                        CONSTANT,
                        0,
                        flaw + question("inspection-plan", "years=20", "target=en1990-rc2-annual", "date-step=5")))
                .get("r");
        assertContains(answer.warnings(), "no plan for the whole service life");
    }
}
