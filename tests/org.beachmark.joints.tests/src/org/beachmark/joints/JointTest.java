package org.beachmark.joints;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.charts.internal.View;
import org.beachmark.core.extensions.Role;
import org.beachmark.runtime.Calculation;
import org.beachmark.runtime.Search;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bolted joint: its stress, its crack, its comparison with tests and its design question. */
class JointTest extends OnRuntime {
    private static final String SPLICE =
            "jointType=bolted slip=0.4 bolts=4 first-row=2 thickness=19 diameter=22 hole=24.5 width=200 pretension=";
    private static final String BOLT = "joint-stress load=400 " + SPLICE;

    @ParameterizedTest
    @CsvSource({"205, 400, 313.69815", "100, 320, 340.63183", "50, 160, 394.49919", "0, 0, 448.36655"})
    void theReferenceSplice(String pretension, double friction, double stress) {
        Answer answer = answer(BOLT + pretension + " alpha=1");
        assertClose(stress, answer.value("equivalentStress"), 1e-6);
        assertClose(friction, answer.value("frictionForce"), 1e-6);
        assertClose(139.42140, answer.value("netStress"), 1e-6);
        assertClose(105.26316, answer.value("grossStress"), 1e-6);
        assertEquals("", answer.warnings());
    }

    @RepeatedTest(20)
    void theFlowsAddUpToTheLoad(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double load = 50 + 900 * random.nextDouble();
        Answer answer = answer(BOLT.replace("400", "" + load).replace("bolts=4", "bolts=" + (2 + random.nextInt(7)))
                + 250 * random.nextDouble());
        assertClose(load, answer.value("frictionForce") + answer.value("bearingForce"), 1e-12);
        assertClose(
                load,
                answer.value("firstRowFriction") + answer.value("firstRowBearing") + answer.value("remainingForce"),
                1e-12);
    }

    @Test
    void alphaActsAsLessPretension() {
        assertClose(340.63183, answer(BOLT + "200 alpha=0.5").value("equivalentStress"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        width=49    | , width: must exceed the first row's holes
        first-row=5 | , first-row: cannot be more than the 4 bolts
        hole=20     | , hole: must be at least the bolt's diameter
        bolts=4.5   | , bolts: must be whole
        load=4mm    | , load: unknown unit
        """)
    void anImpossibleJointIsRefused(String bad, String message) {
        assertRefused(BOLT + "100 " + bad, message);
    }

    @Test
    void theComparisonFitsEachSpecimenOnItsOwnStress() {
        // The reference splice, with lives that lie exactly on N = 1e14/σA³.
        StringBuilder rows =
                new StringBuilder("load,pretension,slip,bolts,first-row,thickness,diameter,hole,width,cycles\n");
        for (double[] test :
                new double[][] {{400, 205, 313.69815}, {400, 50, 394.49919}, {400, 0, 448.36655}, {200, 0, 224.183275}
                }) {
            rows.append(test[0] + "," + test[1] + ",0.4,4,2,19,22,24.5,200," + 1e14 / Math.pow(test[2], 3) + "\n");
        }
        Answer answer = answer("bolted-comparison tests=table rows='" + rows + "'");
        assertClose(3, answer.column("fits", "m")[0], 1e-6);
        assertEquals(0, answer.value("sEquivalent"), 1e-6);
        assertTrue(answer.value("sNet") > 0.2);
        assertClose(answer.value("sNet"), answer.value("sGross"), 1e-9);
    }

    @Test
    void theLowestPretensionIsWhereTheLifeIsJustMet() {
        // σA falls linearly from 448.36655 at N = 0 to 340.63183 at 100 kN.
        double stress = 280 * Math.pow(2e6 / 8e5, 0.25);
        Calculation life = calculation("damage " + SPLICE
                + "205 curve=custom strength=280 slope=4 cycles=5e5 loading=constant range=105.263158");
        Answer answer = new Answer(runner().run(
                        Search.lowest(life, "jointType.pretension", "0", "205").atLeast("life", "8e5")));
        assertClose(100 * (448.36655 - stress) / (448.36655 - 340.63183), answer.value("solution"), 1e-6);
        assertTrue(answer.value("life") >= 8e5);
    }

    @Test
    void aLongJointIsWarnedOfAndStillDrawn() {
        Answer answer = new Answer(runner().withCharts().run(calculation(BOLT + "100 bolts=10")));
        assertContains(answer.warnings(), "5 bolts in the direction");
        assertContains(
                Pictures.svg(answer.result().sketches().get(0), View.WHOLE, 640, 400, "splice"),
                "Crack site A",
                "W = 200");
    }

    @Test
    void aBoltedJointsCrackFeelsTheHoleOnce() {
        String life = "crack-growth-life growthLaw=paris C=1e-11 af=12 loading=constant range=100 ";
        String bolted = life + SPLICE + "205 thickness=12 ";
        double edge = 3 * 0.75 * 100 * 200 / 151.0;
        double gross = edge / 3 * Math.sqrt(Math.cos(Math.PI * 24.5 / 200));
        double open = answer(
                        life + "a0=1 geometry=hole-corner cracks=2 thickness=12 hole=24.5 width=100 range=" + gross)
                .value("life");
        assertClose(open, answer(bolted + "a0=1").value("life"), 1e-7);
        assertClose(
                2e6 * Math.pow(150 / edge, 3),
                answer(bolted + "a0-source=curve curve=custom strength=150").value("life"),
                1e-6);
        assertRefused(bolted + "a0-source=curve curve=en1993 category=90", "not meant for this joint");
        Calculation ownGeometry = calculation(bolted + "a0=1")
                .with(Role.GEOMETRY, "hole")
                .set("geometry.hole", 24.5)
                .set("geometry.width", 100);
        assertContains(new Answer(runner().run(ownGeometry)).warnings(), "hole-edge");
    }
}
