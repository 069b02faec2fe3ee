package org.beachmark.joints;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Three-dimensional factors at a toe, root cracks and misalignment. */
class WeldFactorTest extends OnRuntime {
    private static final String LIFE = "crack-growth-life growthLaw=paris C=1e-11 loading=constant range=80 ";
    private static final String TOE = LIFE + "a0=0.2 af=10 thickness=20 width=400 leg=8 ";
    private static final String STIFFENER = TOE + "jointType=transverse-attachment attachment-thickness=12 ";
    private static final String GUSSET = TOE + "jointType=gusset toe-factor=3d attachment-length=";
    private static final String ROOT = "jointType=cruciform-root thickness=20 width=400 leg=12 ";

    /** The last two rows are from F. A. Conle's tables in pdprop; the others from a separate implementation. */
    @ParameterizedTest
    @CsvSource({
        "0.01, 0.25, 1, 0, 1.8783, 4.5287, 6e-5",
        "0.01, 0.25, 1, 1, 1.8720, 4.5390, 6e-5",
        "0.05, 0.5, 2, 0, 1.2564, 2.5789, 6e-5",
        "0.05, 0.5, 2, 1, 1.2597, 2.6844, 6e-5",
        "0.2, 0.5, 0.5, 0, 1, 1.5365, 6e-5",
        "0.2, 0.5, 0.5, 1, 1, 1.5028, 6e-5",
        "0.005, 0.1, 1, 1, 2.340, 6.135, 6e-4",
        "0.05, 0.5, 1, 1, 1.187, 2.521, 6e-4"
    })
    void bownessAndLee(
            double depth, double aspect, double length, int bending, double deep, double surface, double digits) {
        String plate = " thickness=100 width=1e4 bending=" + bending;
        CrackFront plain = front("surface" + plate);
        CrackFront toe = front("weld-toe toe-factor=3d toe-to-toe=" + 100 * length + plate);
        double a = 100 * depth;
        assertEquals(deep, toe.depthFactor(a, a / aspect) / plain.depthFactor(a, a / aspect), digits);
        assertEquals(surface, toe.lengthFactor(a, a / aspect) / plain.lengthFactor(a, a / aspect), digits);
    }

    private CrackFront front(String line) {
        return part(Role.GEOMETRY, line, warning -> {}).front().orElseThrow();
    }

    @Test
    void livesMeetASeparateIntegration() {
        // SciPy's DOP853.
        Answer stiffener = answer(STIFFENER + "toe-factor=3d");
        assertClose(1953070.92, stiffener.value("life"), 1e-5);
        assertClose(20.526407, stiffener.value("finalLength"), 1e-5);
        assertClose(833141.89, answer(GUSSET + 200).value("life"), 1e-5);
    }

    @Test
    void aLongerGussetLastsLess() {
        double shortest = answer(GUSSET + 84).value("life");
        assertClose(shortest / Math.pow(4, 0.6), answer(GUSSET + 384).value("life"), 1e-6);
        assertClose(
                shortest * Math.pow(Math.pow(2, 0.2) / 1.6, 3),
                answer(GUSSET + 5000).value("life"),
                1e-6);
        assertContains(answer(GUSSET + 384).warnings(), "length of the attachment", "unverified");
    }

    @Test
    void leavingARangeIsWarnedOf() {
        String solid = STIFFENER + "toe-factor=3d ";
        assertFalse(answer(solid).warnings().contains("three-dimensional"));
        assertContains(answer(solid + "thickness=50").warnings(), "shallower than 0.005 t = 0.25 mm");
        assertContains(answer(solid + "aspect=0.05").warnings(), "range 0.1 to 1");
        assertContains(answer(solid + "aspect=1.5").warnings(), "range 0.1 to 1");
        assertContains(answer(solid + "leg=2 attachment-thickness=4").warnings(), "L/t = 0.4 is below 0.5");
        assertContains(answer(STIFFENER + "misalignment=6").warnings(), "beyond usual workmanship");
        assertContains(answer(LIFE + ROOT + "a0=10 af=20").warnings(), "0.7 w = 15.4 mm");
        assertContains(answer(LIFE + ROOT + "a0=10 af=15 leg=30").warnings(), "range 0.2 to 1.2");
    }

    /** BS 7910's Pb + (km − 1) Pm, with km − 1 = 3e/t = 0.3. */
    @ParameterizedTest
    @CsvSource({"150, 0, 45", "150, -60, -15", "0, 100, 100", "100, 80, 110"})
    void anAssessmentAddsMisalignmentToTheBendingStress(double membrane, double bending, double whole) {
        String flaw = "flaw-assessment size=3 thickness=20 width=400 aspect=0.2 yield-strength=355 "
                + "tensile-strength=490 toughness=100 residual-stress=0 ";
        String joint = flaw + "jointType=butt-weld cap-width=20 misalignment=2 scf=1.2 membrane-stress=" + membrane
                + " bending-stress=" + bending;
        Answer plain = answer(flaw + "geometry=weld-toe toe-to-toe=20 membrane-stress=" + 1.2 * membrane
                + " bending-stress=" + 1.2 * whole);
        Answer shared = answer(joint + " jointType.bending=0.5");
        for (String output : List.of("Lr", "Kr", "reserveFactor", "criticalSize")) {
            assertClose(plain.value(output), answer(joint).value(output), 1e-9);
            assertClose(plain.value(output), shared.value(output), 1e-9);
        }
        // α = (3/20) 30/70, in σref = [Pb + √(Pb² + 9 Pm² (1 − α)²)]/[3 (1 − α)²].
        double left = 1 - 0.15 * 30 / 70;
        assertClose(
                1.2 * (Math.abs(whole) + Math.hypot(whole, 3 * membrane * left)) / (3 * left * left) / 355,
                answer(joint).value("Lr"),
                1e-12);
        assertFalse(answer(joint).warnings().contains("share of bending is not used"));
        assertContains(shared.warnings(), "share of bending is not used");
    }

    @Test
    void misalignmentIsBendingOfTheMembraneStress() {
        // σm = 60 and σb = 20; 3e/t + 6y/t = 0.3 + 0.15 adds 27 MPa of bending.
        String bent = STIFFENER + "bending=0.25 misalignment=2 peaking=0.5";
        assertClose(
                answer(STIFFENER + "range=107 bending=" + 47.0 / 107).value("life"),
                answer(bent).value("life"),
                1e-7);
        assertClose(
                Math.pow(1.3, 3),
                answer("damage cycles=2e6 loading=constant range=80 jointType=butt-weld"
                                + " cap-width=20 thickness=20 width=400 misalignment=2")
                        .value("damage"),
                1e-12);
    }

    @Test
    void aRootCrackMeetsASeparateIntegration() {
        // SciPy's quad, on the stress in the plate.
        String sizes = LIFE + "range=60 a0=10 af=15 ";
        assertClose(405178.471, answer(sizes + ROOT).value("life"), 1e-8);
        assertClose(
                405178.471,
                answer(sizes + "geometry=weld-root thickness=20 leg=12").value("life"),
                1e-8);
        assertClose(
                405178.471 / Math.pow(1.125, 3),
                answer(sizes + ROOT + "misalignment=4").value("life"),
                1e-8);
    }

    /** A second method: the code's category 36 on the throats, against growth by BS 7910's upper law. */
    @ParameterizedTest
    @ValueSource(doubles = {8, 12, 20})
    void aRootCrackAgreesWithItsDesignCurve(double leg) {
        String joint = ROOT + "leg=" + leg + " loading=constant range=" + 36 * Math.sqrt(2) * leg / 20;
        assertClose(1, answer("damage cycles=2e6 " + joint).value("damage"), 1e-9);
        double life = answer("crack-growth-life growthLaw=steel preset=bs7910-air a0=10 until=end " + joint)
                .value("life");
        assertClose(36, 36 * Math.cbrt(life / 2e6), 0.1);
    }

    @Test
    void aRootCrackCannotBeSmallerThanTheRoot() {
        assertRefused(LIFE + ROOT + "a0=0.2 af=15", ", a0:", "10 mm");
        assertRefused(LIFE + ROOT + "a0=1 af=15 penetration=10", ", penetration:", "half the thickness");
    }

    @Test
    void residualStressAtARootTakesACentreCracksFactor() {
        // With w = 12 + 20/2 and a = w/2, the secant is √2.
        GeometryFactor root = part(Role.GEOMETRY, "weld-root thickness=20 leg=12", warning -> {});
        assertClose(Math.pow(2, 0.25), root.at(11, UnitStress.SECONDARY), 1e-12);
        assertEquals(root.at(11), root.at(11, UnitStress.MEMBRANE));
    }
}
