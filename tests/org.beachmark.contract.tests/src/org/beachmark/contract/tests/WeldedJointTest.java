package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Joint types that set up their cracks, the inverse questions, and both under sweeps and random inputs. */
class WeldedJointTest extends InFolder {
    private static final String STIFFENER =
            "--joint-type transverse-attachment --attachment-thickness 12 --leg 8 --thickness 20 --width 400 ";

    @Test
    void aStiffenerSetsUpItsToeCrack() {
        // SciPy's DOP853, with L = 28 mm.
        Answer answer = answer("life --C 1e-11 --range 80 --a0 0.2 --af 20 --bending 0.3 " + STIFFENER);
        assertClose(1952787.71, answer.value("life"), 1e-6);
        assertClose(99.454486, answer.value("finalLength"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "transverse-attachment --attachment-thickness 12 --leg 8, 28, 0.2, 80",
        "transverse-attachment --attachment-thickness 40 --leg 8, 56, 0.2, 71",
        "gusset --attachment-length 200 --leg 8, 216, 0.5, 56",
        "cover-plate --attachment-length 900 --attachment-thickness 20 --leg 8, 916, 0.2, 50",
        "butt-weld --cap-width 22, 22, 0.2, 80"
    })
    void theEquivalentCrackGivesTheDesignCurve(String joint, double length, double aspect, double category) {
        String plate = "life --law steel --preset barsom --thickness 20 --width 600 --af 20 --range " + 2 * category;
        Answer answer = answer(plate + " --a0-from-curve joint --joint-type " + joint);
        assertClose(2e6 / 8, answer.value("life"), 1e-6);
        assertContains(answer.warnings(), "design curve");
        assertClose(
                2e6 / 8,
                answer(plate + " --geometry weld-toe --toe-to-toe " + length + " --aspect " + aspect + " --a0 "
                                + answer.value("a0"))
                        .value("life"),
                1e-6);
    }

    @Test
    void anyCurveCanGiveTheCrack() {
        assertClose(
                2e6,
                answer("life --C 1e-11 --af 16 --range 100 --a0-from-curve iiw:100")
                        .value("life"),
                1e-6);
        assertRefused(
                run("life --C 1e-11 --af 16 --range 100 --a0-from-curve joint"), "--a0-from-curve", "no design curve");
    }

    @Test
    void aBoltedJointsCrackFeelsTheHoleOnce() {
        String bolted = "<jointType id='bolted'>"
                + sets("pretension=205 slip=0.4 bolts=4 first-row=2 thickness=12 diameter=22 hole=24.5 width=200")
                + "</jointType>";
        double edge = 3 * 0.75 * 100 * 200 / 151.0;
        double gross = edge / 3 * Math.sqrt(Math.cos(Math.PI * 24.5 / 200));
        double open = answer("life --C 1e-11 --a0 1 --af 12 --geometry hole-corner --cracks 2 --thickness 12 --hole"
                        + " 24.5 --width 100 --range " + gross)
                .value("life");
        assertClose(open, answers(weld(bolted, "a0=1 af=12", "")).get("a").value("life"), 1e-7);
        String curve = "<curve id='custom'>" + sets("strength=150") + "</curve>";
        assertClose(
                2e6 * Math.pow(150 / edge, 3),
                answers(weld(bolted + curve, "a0-source=curve af=12", ""))
                        .get("a")
                        .value("life"),
                1e-6);
        assertRefused(
                run("run "
                        + weld(
                                bolted + "<curve id='en1993'>" + sets("category=90") + "</curve>",
                                "a0-source=curve af=12",
                                "")),
                "not meant for this joint");
        assertContains(
                answers(weld(
                                bolted + "<geometry id='hole'>" + sets("hole=24.5 width=100") + "</geometry>",
                                "a0=1 af=12",
                                ""))
                        .get("a")
                        .warnings(),
                "hole-edge");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--growth cycle-by-cycle", "--law walker --walker-exponent 0.5 --stress-ratio 0"})
    void inverseQuestionsHaveTheirClosedForms(String solver) {
        // N = K (a0^−½ − af^−½)/Δσ³, with sizes in mm.
        double k = 2 * Math.sqrt(1000) / (1e-11 * Math.pow(Math.PI, 1.5));
        Answer answer =
                answer("life --geometry constant --Y 1 --C 1e-11 --a0 1 --af 16 --range 100 --cycle-rate 1e4/year"
                        + " --required-years 40 --measured-size 4 " + solver);
        double tolerance = solver.contains("cycle") ? 1e-4 : 1e-7;
        assertClose(Math.pow(4e5 * 1e6 / k + 0.25, -2), answer.value("tolerableFlaw"), tolerance);
        assertClose(Math.cbrt(0.75 * k / 4e5), answer.value("allowableRange"), tolerance);
        assertClose(0.25 * k / 1e6 / 1e4, answer.value("remainingYears"), tolerance);
    }

    @Test
    void aThresholdBoundsWhatIsAllowed() {
        Answer answer = answer(WELD + "--range 100 --required-life 1e12");
        assertClose(59.449909, answer.value("allowableRange"), 1e-6);
        assertClose(0.706858, answer.value("tolerableFlaw"), 1e-6);
        assertEquals(
                0,
                answer("life --a0 2 --af 16 --C 4e-12 --range 100 --required-life 1e12")
                        .value("tolerableFlaw"));
        assertRefused(run(WELD + "--range 100 --required-years 50"), "--required-years", "cycle rate");
        assertRefused(run(WELD + "--range 100 --measured-size 17"), "--measured-size", "below the final size");
        assertRefused(run(WELD + "--range 100 --measured-size 5 --measured-length 9"), "--measured-length");
    }

    @Test
    void aMeasuredCrackHasItsOwnShapeOrThePredictedOne() {
        String life = "life --C 1e-11 --range 80 " + STIFFENER;
        Answer whole = answer(life + "--a0 0.2 --af 20 --measured-size 5");
        assertClose(
                whole.value("life") - answer(life + "--a0 0.2 --af 5").value("life"),
                whole.value("remainingLife"),
                1e-3);
        assertClose(
                answer(life + "--a0 5 --aspect 0.5 --af 20").value("life"),
                answer(life + "--a0 0.2 --af 20 --measured-size 5 --measured-length 10")
                        .value("remainingLife"),
                1e-9);
    }

    private static String sets(String pairs) {
        return Arrays.stream(pairs.split(" "))
                .map(pair -> pair.replaceFirst("(.*)=(.*)", "<set name='$1'>$2</set>"))
                .collect(Collectors.joining());
    }

    private String weld(String joint, String method, String more) {
        return study("<material id='m'><growthLaw id='paris'>" + sets("C=1e-11")
                + "</growthLaw></material><joint id='j'>" + joint + "</joint><loading id='l'><source id='constant'>"
                + sets("range=100 cycle-rate=2e4/year")
                + "</source></loading><analysis id='a' joint='j' material='m' loading='l'><method"
                + " id='crack-growth-life'>"
                + sets(method) + "</method></analysis>" + more);
    }

    @Test
    void aJointsDimensionsReachItsCrackInSweepsSearchesAndSamples() {
        double life = answer("life --C 1e-11 --range 100 --a0 0.3 --af 20 " + STIFFENER.replace("--leg 8", "--leg 10"))
                .value("life");
        Map<String, Answer> answers = answers(weld(
                "<jointType id='transverse-attachment'>" + sets("attachment-thickness=12 leg=8 thickness=20 width=400")
                        + "</jointType>",
                "a0=0.3 af=20",
                "<sweep id='sweep' analysis='a'><vary input='jointType.leg' values='8, 10'/></sweep><solve"
                        + " id='solve' analysis='a' find='highest' input='jointType.leg' from='5' to='13'"
                        + " output='life' atLeast='"
                        + life
                        + "'/><reliability id='r' analysis='a'><random input='jointType.leg'"
                        + " distribution='normal(8, 1)'/><question id='probability'>"
                        + sets("at-least=" + life) + "</question></reliability>"));
        assertClose(life, answers.get("sweep").column("cases", "life")[1], 1e-12);
        assertClose(10, answers.get("solve").value("solution"), 1e-5);
        assertEquals(2, answers.get("r").value("beta"), 1e-3);
    }

    @Test
    void anInspectionPlanTakesACrackWithDepthAndLength() {
        // In a huge plate a buried circle stays one, but for the 0.07 % by which Q differs from π²/4.
        String plan = "<reliability id='r' analysis='a'><random input='a0' distribution='lognormal(1, 40%)'/><random"
                + " input='growthLaw.C' distribution='lognormal(1e-11, 40%)'/><question id='inspection-plan'>"
                + sets("years=70 target-beta=3 pod-size=1.5 inspections=40,0 samples=4000")
                + "</question></reliability>";
        Answer penny =
                answers(weld("<geometry id='penny'/>", "a0=1 af=16", plan)).get("r");
        Answer ellipse = answers(weld(
                        "<geometry id='embedded'>" + sets("thickness=1e5 width=1e6") + "</geometry>",
                        "a0=1 af=16",
                        plan))
                .get("r");
        assertEquals(penny.value("beta"), ellipse.value("beta"), 0.02);
        assertEquals(penny.value("betaUpdated"), ellipse.value("betaUpdated"), 0.02);
        assertTrue(ellipse.value("betaUpdated") > ellipse.value("beta") + 0.2);
    }

    @Test
    void aMeasuredDepthOfJustTheThicknessIsRefused() {
        assertRefused(
                run("life --geometry surface --thickness 20 --width 400 --aspect 0.2 --a0 0.2 --af 100 --C"
                        + " 1e-11 --range 80 --measured-size 20"),
                "--measured-size",
                "breaks through");
    }
}
