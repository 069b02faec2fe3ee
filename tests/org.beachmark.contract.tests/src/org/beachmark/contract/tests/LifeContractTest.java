package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beachmark.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command line adds to lives, calibrations and joints: shorthands, defaults, faults at flags, and files. */
class LifeContractTest extends InFolder {
    private static final String UNSIZED = "life --af 16 --C 4e-12 --threshold 3 --range 150 ";
    private static final String BOLT =
            "bolt --load 400 --slip 0.4 --bolts 4 --first-row 2 --thickness 19 --diameter 22 --hole "
                    + "24.5 --width 200 --pretension 100";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        --range 100                     | 5.0306313e6
        --levels '100,1; 50,19; 25,980' | 2.2345052e9
        --spectrum three.csv            | 2.2345052e9
        --beta 2,5 --max-range 100      | 1.7367595e8
        --history record.csv            | 5.0306313e6
        --ordered-history record.csv    | 5.0306313e6
        --sequence 100,0,1              | 5.0306313e6
        """)
    void aFlagChoosesItsLoading(String loading, double life) {
        write("three.csv", "range,count\n25,980\n100,1\n50,19\n300,0\n");
        write("record.csv", "0\n100\n");
        assertClose(life, answer(WELD + loading).value("life"), 1e-6);
    }

    @Test
    void anEstimateNeedsOnlyTheJointAndTheLoading() {
        String joint =
                "life --joint-type transverse-attachment --attachment-thickness 12 --leg 8 --thickness 20 --width 400 ";
        assertClose(
                505079.43,
                answer(joint + "--range 100 --estimate design --yield-strength 355")
                        .value("life"),
                1e-4);
        write("own.csv", "range,cycles\n200,125000\n100,4e6\n");
        write("record.csv", "0\n100\n");
        String mean = joint + "--estimate mean --history record.csv ";
        assertClose(2e6, answer(mean + "--tests own.csv").value("life"), 1e-5);
        assertRefused(run(mean + "--a0 1"), "--a0", "--estimate");
        assertRefused(run(mean + "--law steel"), "--law", "--estimate");
        assertRefused(run(mean + "--tests none.csv"), "--tests", "none.csv");
    }

    @Test
    void shorthandsGiveTheEquivalentCrack() {
        assertClose(1.3416511, answer(UNSIZED + "--a0-from 150,2e6").value("a0"), 1e-6);
        assertClose(1.3416511, answer(UNSIZED + "--a0-from-line 150,3").value("a0"), 1e-6);
        String life = "life --C 1e-11 --af 16 --range 80 --a0-from-curve ";
        assertClose(2e6, answer(life + "iiw:80").value("life"), 1e-6);
        assertClose(
                2e6,
                answer(life + "joint --joint-type butt-weld --cap-width 22 --thickness 20 --width 600")
                        .value("life"),
                1e-6);
    }

    @Test
    void aFaultIsLaidAtItsFlag() {
        assertRefused(run(UNSIZED + "--a0-from 60,1e9"), "--a0-from:", "threshold");
        assertRefused(run(UNSIZED + "--a0-from-curve joint"), "--a0-from-curve:", "no design curve");
        assertRefused(run(WELD + "--range 50 --geometry centre --width 20"), "--af:", "ends at 10 mm");
        assertRefused(run(WELD + "--range 50 --law walker --walker-exponent 0.6"), "--stress-ratio: is missing");
        assertRefused(run(WELD + "--range 50 --geometry hole --hole 50 --width 40"), "--hole: must be below the width");
        assertRefused(
                run(WELD + "--history " + write("strain.csv", "gauge (µm/m)\n0\n500\n")), "--modulus", "is strain");
        assertRefused(run(BOLT.replace("--first-row 2", "--first-row 5")), "--first-row: cannot be more");
        assertRefused(run(BOLT.replace("400", "4mm")), "--load: unknown unit");
    }

    @Test
    void anUnlimitedLifeIsNullWithANote() {
        Answer answer = answer(WELD + "--range 59 --report r.html");
        assertTrue(answer.entry("life").get("value").isJsonNull());
        assertContains(answer.entry("life").get("note").getAsString(), "fatigue limit");
        assertContains(read("r.html"), "margin", "not to scale");
    }

    @Test
    void aSavedStudyKeepsItsRetardation() {
        Answer answer = answer(
                WELD + "--retardation wheeler --wheeler-exponent 1.5 --yield-strength 350 --save s.beachmark --history "
                        + write("peaks.csv", "0\n190\n0\n100\n0\n90\n"));
        assertTrue(answer.value("life") > answer.value("unretardedLife"));
        assertEquals(
                answer.value("life"), answers("s.beachmark").get("analysis").value("life"));
    }

    @Test
    void calibrateTakesItsFileAsAnOperand() {
        Answer answer = answer("calibrate --geometry centre --width 152.4 --range 48.28 --specimens 1-34 --check "
                + "35-68 --report r.html "
                + Checks.publicData("crack_virkler_1979.csv"));
        assertEquals(2.9170, answer.value("m"), 5e-5);
        assertContains(read("r.html"), "Distribution of life", "Held back");
    }

    @Test
    void boltAndDamageChooseTheirJoints() {
        assertClose(340.63183, answer(BOLT + " --report r.html").value("equivalentStress"), 1e-6);
        assertContains(read("r.html"), "Crack site A", "W = 200");
        assertClose(
                2e6,
                answer("damage --joint-type web-flange --process automatic --range 125")
                        .value("life"),
                1e-12);
        assertClose(
                2e6,
                answer("damage --joint-type nominal --scf 1.25 --curve en1993:100 --range 80")
                        .value("life"),
                1e-12);
    }

    @Test
    void theExampleStudyFindsTheLowestPretension() {
        // σA falls linearly from 448.36655 at N = 0 to 340.63183 at 100 kN.
        double stress = 280 * Math.pow(2e6 / 8e5, 0.25);
        Answer answer = answers(example("bolted-joint")).get("lowest");
        assertClose(100 * (448.36655 - stress) / (448.36655 - 340.63183), answer.value("solution"), 1e-6);
        assertTrue(answer.value("life") >= 8e5);
    }
}
