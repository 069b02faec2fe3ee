package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Joint types, and the bolted joint's comparison and design question. */
class JointTest extends InFolder {
    private static final String BOLT =
            "bolt --load 400 --slip 0.4 --bolts 4 --first-row 2 --thickness 19 --diameter 22 --hole 24.5"
                    + " --width 200 --pretension ";

    @ParameterizedTest
    @CsvSource({"205, 400, 313.69815", "100, 320, 340.63183", "50, 160, 394.49919", "0, 0, 448.36655"})
    void theReferenceSplice(String pretension, double friction, double stress) {
        Answer answer = answer(BOLT + pretension + " --alpha 1");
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
        Answer answer = answer(BOLT.replace("400", "" + load).replace("--bolts 4", "--bolts " + (2 + random.nextInt(7)))
                + 250 * random.nextDouble());
        assertClose(load, answer.value("frictionForce") + answer.value("bearingForce"), 1e-12);
        assertClose(
                load,
                answer.value("firstRowFriction") + answer.value("firstRowBearing") + answer.value("remainingForce"),
                1e-12);
    }

    @Test
    void alphaActsAsLessPretension() {
        assertClose(340.63183, answer(BOLT + "200 --alpha 0.5").value("equivalentStress"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --width 200   | --width 49    | --width: must exceed the first row's holes
        --first-row 2 | --first-row 5 | --first-row: cannot be more than the 4 bolts
        --hole 24.5   | --hole 20     | --hole: must be at least the bolt's diameter
        --bolts 4     | --bolts 4.5   | --bolts: must be whole
        --load 400    | --load 4mm    | --load: unknown unit
        """)
    void anImpossibleJointIsRefused(String good, String bad, String message) {
        assertRefused(run(BOLT.replace(good, bad) + 100), message);
    }

    @Test
    void aLongJointIsWarnedOfAndStillDrawn() {
        assertContains(
                answer(BOLT.replace("--bolts 4", "--bolts 10") + "100 --report r.html")
                        .warnings(),
                "5 bolts in the direction");
        assertContains(read("r.html"), "Crack site A", "W = 200");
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
        Answer answer = answers(study("<tests id='t'><source id='table'><set name='rows'>" + rows
                        + "</set></source></tests><analysis id='a' tests='t'><method"
                        + " id='bolted-comparison'/></analysis>"))
                .get("a");
        assertClose(3, answer.column("fits", "m")[0], 1e-6);
        assertEquals(0, answer.value("sEquivalent"), 1e-6);
        assertTrue(answer.value("sNet") > 0.2);
        assertClose(answer.value("sNet"), answer.value("sGross"), 1e-9);
    }

    @Test
    void theLowestPretensionIsWhereTheLifeIsJustMet() {
        // σA falls linearly from 448.36655 at N = 0 to 340.63183 at 100 kN.
        double stress = 280 * Math.pow(2e6 / 8e5, 0.25);
        Answer answer = answers(example("bolted-joint")).get("lowest");
        assertClose(100 * (448.36655 - stress) / (448.36655 - 340.63183), answer.value("solution"), 1e-6);
        assertTrue(answer.value("life") >= 8e5);
    }

    @ParameterizedTest
    @CsvSource({
        "0.4t-1.0t, '', 163.333333",
        "0.5t-1.5t, '', 160",
        "0.4t-0.9t-1.4t, --s3 120, 173.2",
        "4-8-12mm, --s3 120, 180"
    })
    void aHotSpotUsesTheUsualWeights(String points, String third, double stress) {
        // 5/3, −2/3; 1.5, −0.5; 2.52, −2.24, 0.72; 3, −3, 1.
        Answer answer = answer("damage --joint-type hot-spot --s1 150 --s2 130 --at-nominal 100 --range 100 --points "
                + points + " " + third);
        assertClose(stress, answer.value("maxRange"), 1e-8);
        assertClose(2e6 * Math.pow(90 / stress, 3), answer.value("life"), 1e-7);
    }

    @Test
    void aProposedCurveIsUsedWithItsCaveatUnlessOneIsChosen() {
        Answer proposed = answer("damage --joint-type web-flange --process automatic --range 125");
        assertClose(2e6, proposed.value("life"), 1e-12);
        assertContains(proposed.warnings(), "category 125 is proposed");
        Answer chosen = answer(
                "damage --joint-type nominal --scf 1.25 --detail weld-at-cope-hole --curve en1993:100 --range 80");
        assertClose(2e6, chosen.value("life"), 1e-12);
        assertEquals("", chosen.warnings());
        assertClose(2e6, answer("damage --joint-type test-rivet --range 35.5").value("life"), 1e-12);
    }

    @Test
    void aJointTypeFeedsCrackGrowthToo() {
        Answer answer = answers(study("""
            <material id='m'><growthLaw id='paris'><set name='C'>4e-12</set></growthLaw></material>
            <joint id='j'><jointType id='web-flange'><set name='lever-ratio'>0.8</set></jointType></joint>
            <loading id='l'><source id='constant'><set name='range'>125</set></source></loading>
            <analysis id='a' joint='j' material='m' loading='l'>
              <method id='crack-growth-life'><set name='a0'>2</set><set name='af'>16</set></method>
            </analysis>""")).get("a");
        assertClose(5.0306313e6, answer.value("life"), 1e-6);
    }
}
