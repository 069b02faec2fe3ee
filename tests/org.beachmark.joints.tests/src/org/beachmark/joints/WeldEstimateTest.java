package org.beachmark.joints;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.runtime.Sweep;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lives of welded joints from their drawings alone. */
class WeldEstimateTest extends OnRuntime {
    private static final String LIFE = "crack-growth-life loading=constant range=100 thickness=20 width=400 ";
    private static final String STIFFENER = LIFE + "jointType=transverse-attachment attachment-thickness=12 leg=8 ";
    private static final String MEAN = STIFFENER + "estimate=mean ";

    @Test
    void theDesignEstimateIsTheCodesLawFromTheCodesFlaw() {
        Answer design = answer(STIFFENER + "estimate=design");
        // SciPy's DOP853, to the far face.
        assertClose(505079.43, design.value("life"), 1e-4);
        assertClose(20, design.value("finalSize"), 1e-9);
        assertClose(
                design.value("life"),
                answer(STIFFENER + "growthLaw=bs7910 a0=0.25 af=20 toe-factor=3d")
                        .value("life"),
                1e-12);
        assertContains(design.warnings(), "small specimens", "unverified");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "transverse-attachment attachment-thickness=12 leg=8",
                "gusset attachment-length=200 leg=8",
                "cover-plate attachment-length=900 attachment-thickness=15 leg=8",
                "butt-weld cap-width=22",
                "cruciform-root leg=12"
            })
    void theDesignCurveLiesBetweenTheEstimates(String joint) {
        String line = LIFE + "jointType=" + joint;
        double curve =
                1 / answer(line.replace("crack-growth-life", "damage cycles=1")).value("damage");
        Answer mean = answer(line + " estimate=mean");
        double design = answer(line + " estimate=design").value("life");
        assertTrue(design < 1.1 * curve && design > 0.25 * curve, design + " against " + curve);
        assertTrue(
                mean.value("life") > curve && mean.value("life") < 5 * curve, mean.value("life") + " against " + curve);
        assertContains(mean.warnings(), "small specimens", "no design life");
    }

    @Test
    void theMeanHoldsTheResidualStressOfItsTestsOverTheirRatios() {
        String lacking = "no residual stress is given";
        String butt = LIFE + "jointType=butt-weld cap-width=22 estimate=mean ";
        assertFalse(answer(butt + "stress-ratio=0.1").warnings().contains(lacking));
        assertFalse(answer(butt + "mean-stress=0").warnings().contains(lacking));
        assertContains(answer(butt + "mean-stress=-80").warnings(), lacking);
        assertContains(answer(butt + "stress-ratio=0.1 toughness=60").warnings(), lacking);
    }

    @Test
    void aSelectedLawOrGeometryIsSetAsideWithAWarning() {
        Answer design = answer(STIFFENER + "estimate=design growthLaw=paris geometry=penny");
        assertClose(505079.43, design.value("life"), 1e-4);
        assertContains(
                design.warnings(), "growth law that the study selects is not used", "crack geometry that the study");
    }

    @Test
    void theStressRatioCountsWithinTheRangeOfTheTests() {
        Answer plain = answer(MEAN);
        assertContains(plain.warnings(), "takes 0.1");
        assertClose(plain.value("life"), life("stress-ratio=0.1"), 1e-6);
        assertTrue(life("stress-ratio=0.5") < plain.value("life") && plain.value("life") < life("stress-ratio=-1"));
        assertClose(life("stress-ratio=0.5"), life("mean-stress=150"), 1e-6);
        assertClose(life("stress-ratio=0.5"), life("stress-ratio=0.8"), 1e-6);
        assertContains(answer(MEAN + "stress-ratio=0.8").warnings(), "range −1 to 0.5");
        assertContains(answer(MEAN + "plate-yield=1300").warnings(), "does not change an estimate", "no such steels");
        assertContains(answer(MEAN + "thickness=60").warnings(), "outside the 5 to 40 mm");
    }

    @Test
    void ownTestsSetTheMean() {
        // At 100 MPa these are 1e6 and 4e6 cycles.
        String tests = "tests=file file="
                + write("own.csv", "Stress range (MPa),cycles,R,runout\n200,125000,0,0\n100,4e6,0,0\n50,1e7,0,1\n");
        Answer own = answer(MEAN + tests + " stress-ratio=0");
        assertClose(2e6, own.value("life"), 1e-5);
        assertContains(own.warnings(), "calibrated to 2 failures", "run-outs, 1 of", "fewer than 6");
        assertClose(2e6 * life("af=2") / life(""), life(tests + " stress-ratio=0 af=2"), 1e-5);
        assertClose(2e6 / 8, life(tests + " stress-ratio=0 scf=2"), 1e-5);
        assertClose(2e6 / 8, life(tests + " stress-ratio=0 K-factor=2"), 1e-5);
        assertClose(
                2e6,
                answer(LIFE + "estimate=mean jointType=cruciform-root leg=12 stress-ratio=0 " + tests)
                        .value("life"),
                1e-5);
        Answer design = answer(STIFFENER + "estimate=design " + tests);
        assertClose(505079.43, design.value("life"), 1e-4);
        assertContains(design.warnings(), "tests are not used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"misalignment=2", "peaking=1 jointType.bending=0.3"})
    void testsAreOfTheStraightJoint(String fault) {
        String straight = fault.replaceAll("(misalignment|peaking)=\\S+", "");
        String tests = " stress-ratio=0 tests=file file=" + write("own.csv", "range,cycles,R\n100,1e6,0\n");
        // The straight joint lasts as its test did, and misalignment takes the share that it takes without tests.
        assertClose(1e6 * life(fault) / life(straight), life(fault + tests), 1e-5);
        for (String source : List.of("test test-range=100 test-cycles=1e6", "sn-line sn-strength=80", "curve")) {
            String fitted = STIFFENER + "growthLaw=paris C=5e-12 af=10 a0-source=" + source + " ";
            assertClose(
                    answer(fitted + straight).value("a0"),
                    answer(fitted + fault).value("a0"),
                    1e-6);
        }
    }

    @Test
    void testsDoNotCancelARandomDimension() {
        String tests = "stress-ratio=0 tests=file file=" + write("own.csv", "range,cycles,R\n100,1e6,0\n");
        // A leg of 10 mm is two standard deviations up, and takes the share of the life that it takes without tests.
        RandomInputs question = RandomInputs.of(calculation(MEAN + tests), "probability")
                .random("jointType.leg", "normal(8, 1)")
                .set("at-least", Double.toString(1e6 * life("leg=10") / life("")));
        assertEquals(2, new Answer(runner().run(question)).value("beta"), 0.01);
        Sweep sweep = Sweep.of(calculation(MEAN + tests)).vary("jointType.leg", "6, 10");
        assertContains(new Answer(runner().run(sweep)).warnings(), "The factor on C from the tests is fitted anew");
    }

    @Test
    void testsWithoutARatioGetNoCreditForALowOne() {
        String tests = "tests=file file=" + write("own.csv", "range (ksi),cycles\n14.503774,1e6\n");
        assertClose(1e6, life(tests), 1e-5);
        assertClose(1e6, life(tests + " stress-ratio=-1"), 1e-5);
        assertTrue(life(tests + " stress-ratio=0.5") < 0.8e6);
    }

    @Test
    void whatDoesNotFitIsRefused() {
        assertRefused("crack-growth-life loading=constant range=100 estimate=mean", ", estimate:", "butt-weld");
        assertRefused(
                "crack-growth-life loading=constant range=100 estimate=design jointType=nominal",
                ", estimate:",
                "butt-weld");
        assertRefused(MEAN + "toe-factor=2d", ", estimate:", "3d");
        assertRefused(MEAN + "af=0.1", ", af:", "0.15 mm");
        assertRefused(MEAN + "a0=1", "a0");
        assertRefused(
                MEAN + "tests=file file=" + write("a.csv", "amplitude,cycles\n50,1e6\n"), "no column of stress ranges");
        assertRefused(
                MEAN + "tests=file file=" + write("b.csv", "range,cycles\n100,1e6\n-5,2e6\n"),
                "line 3",
                "column range");
        assertRefused(
                MEAN + "tests=file file=" + write("c.csv", "range,cycles,runout\n50,1e7,1\n") + " runout-mark=1",
                "all run-outs");
    }

    @Test
    void anEstimateFollowsSweepsAndSamples() {
        Answer sweep = new Answer(runner().run(Sweep.of(calculation(MEAN)).vary("estimate", "mean, design")));
        assertClose(life(""), sweep.column("cases", "life")[0], 1e-12);
        assertClose(505079.43, sweep.column("cases", "life")[1], 1e-4);
        RandomInputs question = RandomInputs.of(calculation(MEAN + "misalignment=2"), "probability")
                .random("jointType.misalignment", "normal(2, 0.5)")
                .set("at-least", Double.toString(life("misalignment=3")));
        assertEquals(2, new Answer(runner().run(question)).value("beta"), 1e-3);
    }

    private double life(String inputs) {
        return answer(MEAN + inputs).value("life");
    }
}
