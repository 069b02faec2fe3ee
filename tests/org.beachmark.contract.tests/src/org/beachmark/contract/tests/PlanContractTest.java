package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code beachmark plan}, on a synthetic joint. */
class PlanContractTest extends InFolder {
    private static final String PLAN = "plan --geometry constant --Y 1.12 --a0 0.15 --af 20 --C 2.5e-13 --C-units N-mm"
            + " --cycle-rate 1e6/year --random a0=lognormal(0.15,66%) --random growthLaw.C=lognormal(2.5e-13,50%)"
            + " --random stress-factor=lognormal(mean=1,cov=20%) --years 40 --pod-size 2 --samples 2000 ";
    private static final String JOINT = PLAN + "--range 25 ";

    @Test
    void aPlanAtAnIntervalHasTheCostOfTheReferenceAndItsStudyTheSame() {
        Answer answer = answer(JOINT + "--interval 10 --costs 1,20,2000 --discount 3% --save p.beachmark");
        assertEquals(9.848, answer.value("expectedCost"), 0.6);
        assertEquals(0.2861, answer.value("expectedRepairs"), 0.01);
        assertEquals(10, answer.value("interval"));
        assertEquals(
                answer.value("lifetimePf"),
                answers("p.beachmark").get("reliability").value("lifetimePf"));
        assertEquals(
                answer.value("lifetimePf"),
                answer(JOINT + "--dates 10,20,30 --save p.beachmark").value("lifetimePf"));
    }

    @Test
    void aStudyWarnsOfAValueThatItsScheduleLeavesUnused() {
        answer(JOINT + "--interval 10 --save p.beachmark");
        write("p.beachmark", read("p.beachmark").replace(">interval<", ">none<"));
        assertContains(answers("p.beachmark").get("reliability").warnings(), "\"Interval\" is given, but is not used");
    }

    @Test
    void aTargetForFiftyYearsIsHeldAgainstTheWholeLifeUnlessTheLatestDatesAreAskedFor() {
        assertTrue(answer(JOINT + "--target en1990-rc1").value("lifetimeBeta") >= 3.3);
        Answer latest = answer(JOINT + "--target en1990-rc1 --schedule latest");
        assertTrue(latest.value("lifetimeBeta") < 3.3);
        assertContains(latest.warnings(), "Over the whole life");
    }

    @Test
    void aStructureIsListedByItsNextInspectionsAndItsStudyTheSame() {
        write("d.csv", "name,range (MPa)\nLow,18\nHigh,27\n");
        Answer answer =
                answer(PLAN + "--structure d.csv --shared stress-factor,0.8 --log 8,nothing,* --annual-limit 1e-4"
                        + " --save p.beachmark");
        assertEquals("High", answer.cells("details", "name").get(0).getAsString());
        assertArrayEquals(
                answer.column("details", "lifetimePf"),
                answers("p.beachmark").get("reliability").column("details", "lifetimePf"));
        write("d.csv", "name,range,stress-factor\nLow,18,1\nHigh,27,1.2\n");
        assertRefused(run(PLAN + "--structure d.csv --interval 5"), "stress-factor", "differs from detail to detail");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--interval 10 --dates 5 | give only one of --interval and --dates",
                "--interval 10 --schedule none | give only one of --interval and --schedule",
                "--interval often | --interval:",
                "--interval 10 --costs 1,20 | INSPECTION,REPAIR,FAILURE",
                "--interval 10 --costs 1,20,300 --repair-cost 5 | give only one of --costs and --repair-cost",
                "--interval 10 --random C=normal(1,1) | --random: ",
                "--interval 10 --random normal(1,1) | INPUT=DISTRIBUTION",
                "--interval 10 --pod ultrasonic | --pod-size: has no use",
                "--interval 10 --log 50,nothing | --log: ",
                "--interval 10 --notes x | --structure"
            })
    void flagsThatDoNotFitAreRefused(String flags, String message) {
        assertRefused(run(JOINT + flags), message);
    }
}
