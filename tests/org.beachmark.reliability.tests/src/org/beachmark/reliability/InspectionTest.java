package org.beachmark.reliability;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Cell;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inspection plans, against quadrature of the closed-form life. */
class InspectionTest extends OnRandomWeld {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private Answer plan(String... values) {
        return answer(scattered(question(CONSTANT, "inspection-plan", values)));
    }

    private Answer planInClosedForm(String... values) {
        return inClosedForm(question("closed-form", "inspection-plan", values)
                .random("a0", "lognormal(1, 40%)")
                .random("C", "lognormal(4e-12, 40%)"));
    }

    /**
     * β at a year, from the closed-form lives on a grid of both variables, each weighted by the likelihood of a
     * finding.
     *
     * @param inspected the year of the inspection; 0 for none
     * @param measured the size, ± 0.5 mm; 0 if nothing was found
     */
    private static double quadrature(double inspected, double measured, double year) {
        double sigma = Math.sqrt(Math.log(1.16));
        double[] grid = Numbers.linearGrid(-8, 8, 1000);
        double[] density = Arrays.stream(grid).map(u -> Math.exp(-u * u / 2)).toArray();
        double[] factor = Arrays.stream(grid)
                .map(u -> Math.exp(sigma * u - sigma * sigma / 2))
                .toArray();
        double meanRate = 4e-12 * ClosedFormCrack.FALL;
        double kept = 0;
        double failed = 0;
        for (int i = 0; i < grid.length; i++) {
            double start = 1 / Math.sqrt(factor[i]);
            for (int j = 0; j < grid.length; j++) {
                double root = start - inspected * meanRate * factor[j];
                if (root > ClosedFormCrack.END) {
                    double weight =
                            density[i] * density[j] * (inspected > 0 ? likelihood(1 / (root * root), measured) : 1);
                    kept += weight;
                    failed += start - year * meanRate * factor[j] > ClosedFormCrack.END ? 0 : weight;
                }
            }
        }
        return -NORMAL.inverseCumulativeProbability(failed / kept);
    }

    private static double likelihood(double size, double measured) {
        double missed = Math.exp(-size / 1.5);
        return measured == 0 ? missed : (1 - missed) * Math.exp(-2 * (size - measured) * (size - measured));
    }

    @ParameterizedTest
    @CsvSource({"0, 35", "0, 50", "3, 40"})
    void theUpdatedIndexAgreesWithQuadrature(double measured, int year) {
        Answer answer = planInClosedForm(
                "years=" + year, "target-beta=3", "pod-size=1.5", "sizing-error=0.5", "inspections=20, " + measured);
        assertEquals(quadrature(0, 0, year), answer.value("beta"), 0.05);
        assertEquals(quadrature(20, measured, year), answer.value("betaUpdated"), 0.05);
        assertEquals(measured > 0, answer.warnings().contains("known crack"));
    }

    @Test
    void aMeasuredCrackUpdatesTheIntegratedLifeToo() {
        Answer answer = plan(
                "years=40", "target-beta=3", "pod-size=1.5", "sizing-error=0.5", "inspections=20, 3", "samples=2000");
        // An eighth of the usual samples, and so √8 times their tolerance.
        assertEquals(quadrature(20, 3, 40), answer.value("betaUpdated"), 0.05 * Math.sqrt(8));
        assertContains(answer.warnings(), "known crack");
    }

    @ParameterizedTest
    @CsvSource({"46, 1, 5.09", "48, 3, 3.98", "52, 2, 2.53"})
    void theFarTailAfterAMeasuredCrackAgreesWithQuadrature(int year, int seed, double beta) {
        Answer answer = planInClosedForm(
                "years=" + year,
                "target-beta=4.7",
                "pod-size=1.5",
                "sizing-error=0.5",
                "inspections=40, 4",
                "samples=8000",
                "seed=" + seed);
        assertEquals(beta, quadrature(40, 4, year), 0.01);
        // The usual samples hold 0.1, and these are half as many.
        assertEquals(beta, answer.value("betaUpdated"), 0.1 * Math.sqrt(2));
    }

    @ParameterizedTest
    @CsvSource({"40, 4, 46", "40, 4, 52", "20, 3, 30", "5, 6, 12", "30, 0, 38"})
    void theWholeLifeAfterAnyFindingAgreesWithQuadratureEvenIfItIsUnexpected(int inspected, double measured, int year) {
        Answer answer = planInClosedForm(
                "years=" + year,
                "schedule=none",
                "target-beta=4.7",
                "pod-size=1.5",
                "sizing-error=0.5",
                "inspections=" + inspected + ", " + measured);
        assertEquals(quadrature(inspected, measured, year), answer.value("lifetimeBeta"), 0.04);
        assertEquals(measured == 6, answer.warnings().contains("The model may be wrong"));
    }

    @Test
    void eachDateIsTheLastThatHoldsTheTarget() {
        Answer answer = plan("years=60", "target-beta=3", "pod-size=1.5");
        double[] dates = answer.column("inspections", "year");
        assertTrue(quadrature(0, 0, dates[0]) > 2.97 && quadrature(0, 0, dates[0] + 1) < 3.03);
        assertTrue(quadrature(dates[0], 0, dates[1]) > 2.95 && quadrature(dates[0], 0, dates[1] + 1) < 3.05);
        assertTrue(answer.cells("years", "planned").stream()
                .allMatch(cell -> cell instanceof Cell.Numeric beta
                        ? beta.number() >= 3
                        : cell.text().equals("none fail")));
    }

    @Test
    void anAnnualIndexIsTheHazardOfTheYear() {
        double before = NORMAL.cumulativeProbability(-quadrature(0, 0, 39));
        double hazard = (NORMAL.cumulativeProbability(-quadrature(0, 0, 40)) - before) / (1 - before);
        Answer answer = planInClosedForm("years=40", "target=jcss-costly-minor");
        assertEquals(-NORMAL.inverseCumulativeProbability(hazard), answer.value("beta"), 0.05);
        assertContains(answer.warnings(), "no plan for the whole service life");
    }

    @Test
    void anAnnualTargetIsCheckedBetweenTheDatesToo() {
        // One flaw in 10,000 is beyond its final size from the start; the rest last for ever.
        Answer answer = answer(question(
                        CONSTANT,
                        "inspection-plan",
                        "years=20",
                        "target=en1990-rc2-annual",
                        "date-step=5",
                        "samples=4000")
                .random("a0", "lognormal(0.5, 150%)")
                .random("stress-factor", "normal(0.01, 1%)"));
        assertContains(answer.warnings(), "no plan for the whole service life");
    }

    @Test
    void tooFewSamplesOfUnlimitedLivesProveNoTarget() {
        RandomInputs small = question(CONSTANT + " threshold=3", "inspection-plan", "years=50")
                .random("a0", "uniform(0.1, 0.5)");
        assertThrows(ConvergenceException.class, () -> answer(small.set("target-beta", "4.3")));
        assertEquals(0, answer(small.set("target-beta", "3")).value("inspections"));
    }
}
