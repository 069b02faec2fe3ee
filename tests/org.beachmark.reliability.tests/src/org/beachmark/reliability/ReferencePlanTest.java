package org.beachmark.reliability;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.beachmark.core.results.Cell;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.runtime.Structure;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A reference problem of inspection planning, whose values are from 1e7 lives of a separate simulation. Each must be
 * met within three standard errors of the difference, and our own error must be small enough for that to mean much.
 */
class ReferencePlanTest extends OnRandomWeld {
    private static final String JOINT = "crack-growth-life growthLaw=paris "
            + "geometry=constant Y=1.12 a0=0.15 af=20 C=2.5e-13 C-units=N-mm loading=constant range=25"
            + " cycle-rate=1e6/year";

    private static RandomInputs plan(String... values) {
        return question(JOINT, "inspection-plan", values)
                .random("a0", "lognormal(0.15, 66%)")
                .random("growthLaw.C", "lognormal(2.5e-13, 50%)")
                .random("stress-factor", "lognormal(1, 20%)")
                .set("years", "40")
                .set("pod-size", "2")
                .set("sizing-error", "0.5");
    }

    /** {@code expected} is a value with its error in the last digits, as in 2.666(15)e-3. */
    private static void assertMeets(String expected, double found, double error, double widest) {
        String[] parts = expected.split("[()]", -1);
        BigDecimal value = new BigDecimal(parts[0] + parts[2]);
        double theirs = value.ulp().doubleValue() * Integer.parseInt(parts[1]);
        assertEquals(value.doubleValue(), found, 3 * Math.hypot(error, theirs), expected);
        assertTrue(error <= widest * found, expected + " has the error " + error);
    }

    /** {@code row} has a year and its value in turn. */
    private static void assertRow(Answer answer, String row, double widest) {
        List<Double> years =
                Arrays.stream(answer.column("history", "year")).boxed().toList();
        String[] cells = row.split(" ");
        for (int i = 0; i < cells.length; i += 2) {
            int at = years.indexOf(Double.valueOf(cells[i]));
            assertMeets(
                    cells[i + 1],
                    answer.column("history", "lifetimePf")[at],
                    answer.column("history", "error")[at],
                    widest);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "schedule=none | 10 1.49(4)e-4 20 2.666(15)e-3 25 5.892(22)e-3 30 0.01077(3) 40 0.02557(5)",
                "schedule=none & log=10, nothing; 20, nothing | 25 3.31(3)e-4 30 2.233(10)e-3 40 0.01159(2)",
                "schedule=none & log=10, nothing; 20, found | 25 0.02246(11) 30 0.04668(16) 40 0.09480(17)",
                "schedule=none & log=10, nothing; 20, measured, 3 & samples=4000"
                        + " | 25 0.311(3) 30 0.822(2) 40 0.9759(4)",
                "schedule=none & log=20, monitored, 1.2 & monitoring-error=0.05 & samples=4000"
                        + " | 25 3.72(4)e-3 30 0.01080(7) 40 0.03763(12)",
                "schedule=dates & dates=10; 20 | 10 1.49(4)e-4 20 1.403(10)e-3 25 1.712(11)e-3 30 3.444(17)e-3"
                        + " 40 0.01233(4)",
                "schedule=dates & dates=10; 20 & repair=perfect | 10 1.49(4)e-4 20 1.368(11)e-3 25 1.652(12)e-3"
                        + " 30 3.205(18)e-3 40 0.01092(3)",
                "schedule=none & log=20, standing | 25 3.26(2)e-3 30 8.17(3)e-3 40 0.02301(6)"
            })
    void theProbabilityFromTodayIsThatOfTheReference(String values, String row) {
        assertRow(answer(plan(values.split(" & "))), row, values.contains("samples") ? 0.15 : 0.05);
    }

    @Test
    void theAnnualProbabilityIsThatOfTheReference() {
        Answer answer = answer(plan("schedule=none", "samples=64000"));
        Map.of(10, "5.9(2)e-5", 20, "4.69(7)e-4", 25, "7.78(8)e-4", 30, "1.127(12)e-3", 40, "1.838(15)e-3")
                .forEach((year, expected) -> assertMeets(
                        expected,
                        answer.column("history", "annualPf")[year - 1],
                        answer.column("history", "annualError")[year - 1],
                        0.1));
    }

    @Test
    void twoCleanInspectionsHaveTheProbabilityOfTheReference() {
        double[] chances =
                answer(plan("schedule=none", "log=10, nothing; 20, nothing")).column("log", "chance");
        assertEquals(0.82582, chances[0] * chances[1], 0.002);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "20, nothing, first | 25 2.684(18)e-3 30 6.88(3)e-3 40 0.02011(5)",
                "20, measured, 3, first | 25 0.0343(10) 30 0.0775(15) 40 0.180(2)"
            })
    void aSecondDetailLearnsFromTheFirst(String entry, String row) {
        Map<String, Map<String, String>> details = new TreeMap<>(Map.of("first", Map.of(), "second", Map.of()));
        RandomInputs both = plan(
                "schedule=none",
                "log=10, nothing, first; " + entry,
                "shared=growthLaw.C, 0.5; stress-factor, 0.8",
                "samples=4000");
        String[] cells = row.split(" ");
        for (int i = 0; i < cells.length; i += 2) {
            Answer answer =
                    new Answer(runner().run(both.set("years", cells[i]), Structure.of(calculation(JOINT), details)));
            int second = answer.cells("details", "name").stream()
                    .map(Cell::text)
                    .toList()
                    .indexOf("second");
            assertMeets(
                    cells[i + 1],
                    answer.column("details", "lifetimePf")[second],
                    answer.column("details", "error")[second],
                    0.12);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "5, 4.0458, 6.798(3), 1.125(9), 11.969(9), 0.5982(2), 1.161(10)e-3",
        "10, 1.7074, 3.188(2), 4.953(17), 9.848(17), 0.2861(2), 5.640(18)e-3",
        "20, 0.5522, 1.133(1), 12.11(3), 13.79(3), 0.1023(1), 0.01480(3)",
        "40, 0, 0.000(1), 21.08(4), 21.08(4), 0.0000(1), 0.02557(5)"
    })
    void theCostsAreThoseOfTheReference(
            int interval, double inspection, String repair, String failure, String total, String repairs, String pf) {
        Answer answer = answer(priced(plan("schedule=interval", "interval=" + interval, "samples=32000")));
        assertEquals(inspection, answer.value("inspectionCost"), 3e-4);
        Map.of(
                        "repairCost",
                        repair,
                        "failureCost",
                        failure,
                        "expectedCost",
                        total,
                        "expectedRepairs",
                        repairs,
                        "lifetimePf",
                        pf)
                .forEach((name, expected) -> assertMeets(expected, answer.value(name), errorOf(answer, name), 0.03));
    }

    private static RandomInputs priced(RandomInputs plan) {
        return plan.set("inspection-cost", "1")
                .set("repair-cost", "20")
                .set("failure-cost", "2000")
                .set("discount", "3%");
    }

    @Test
    void theLatestDatesWarnThatTheWholeLifeMissesTheirTarget() {
        Answer answer = answer(plan("target-beta=3.1", "repair=perfect", "samples=8000"));
        assertArrayEquals(new double[] {15, 22, 29, 36}, answer.column("inspections", "year"), 1);
        assertEquals(2.76, answer.value("lifetimeBeta"), 0.05);
        assertContains(answer.warnings(), "holds only from each inspection to the next");
    }

    @ParameterizedTest
    @ValueSource(strings = {"best-interval", "best-annual-limit"})
    void theBestPlanIsTheCheapestThatHoldsTheWholeLife(String schedule) {
        RandomInputs search = priced(plan("schedule=" + schedule, "samples=4000"));
        Answer free = answer(search);
        assertTrue(free.value("expectedCost") < 10.1 && free.value("lifetimeBeta") < 3.1);
        Answer held = answer(search.set("target-beta", "3.1"));
        assertTrue(held.value("lifetimeBeta") >= 3.1 && held.value("expectedCost") > free.value("expectedCost"));
        double[] costs = held.column("plans", "expectedCost");
        double[] pfs = held.column("plans", "lifetimePf");
        for (int i = 0; i < costs.length; i++) {
            assertTrue(pfs[i] > 9.676e-4 || costs[i] >= held.value("expectedCost"));
        }
        String family = schedule.replace("best-", "");
        double setting = held.value(family.equals("interval") ? family : "annualLimit");
        Answer again =
                answer(priced(plan("schedule=" + family, family + "=" + setting, "samples=4000", "target-beta=3.1")));
        assertEquals(held.value("expectedCost"), again.value("expectedCost"), 1e-9);
    }
}
