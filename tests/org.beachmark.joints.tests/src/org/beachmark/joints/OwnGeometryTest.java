package org.beachmark.joints;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A joint type beside a geometry that the user chose. */
class OwnGeometryTest extends OnRuntime {
    private static final String LIFE = "crack-growth-life growthLaw=paris C=1e-11 loading=constant range=100 ";
    private static final String ROOT =
            " jointType=cruciform-root jointType.leg=12 jointType.thickness=12 jointType.width=400 ";
    private static final String ROOT_CRACK = " geometry=weld-root geometry.leg=12 geometry.thickness=12 ";
    private static final String BUTT = " jointType=butt-weld cap-width=28 jointType.thickness=20 jointType.width=400 ";
    private static final String PLATE = " geometry.thickness=20 geometry.width=400 geometry.aspect=0.2 ";
    private static final String NOT_USED = "are not used for the crack";

    /** Frank and Fisher's F at z = t = 12 mm under 100 MPa in the plate, by the midpoint rule from 6 to 12 mm. */
    private static double rootLife() {
        int steps = 20_000;
        double life = 0;
        for (int i = 0; i < steps; i++) {
            double a = 6 + 6 * (i + 0.5) / steps;
            double f = (1.69 - 0.086 * a / 18) / Math.sqrt(Math.cos(Math.PI * a / 36)) / 3;
            life += 0.006 / steps / (1e-11 * Math.pow(100 * f * Math.sqrt(Math.PI * a / 1000), 3));
        }
        return life;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "stress-in=throat", "stress-in=throat jointType.leg=7"})
    void theThroatStressIsTakenOnce(String more) {
        assertClose(
                rootLife(),
                answer(LIFE + "a0=6 af=12" + ROOT + ROOT_CRACK + more).value("life"),
                1e-6);
        String flaw = "flaw-assessment size=6 membrane-stress=250 residual-stress=0 yield-strength=355"
                + " tensile-strength=490 toughness=50";
        assertClose(
                answer(flaw + ROOT_CRACK).value("reserveFactor"),
                answer(flaw + ROOT + ROOT_CRACK + more).value("reserveFactor"),
                1e-9);
    }

    @Test
    void aStressOfAnotherPlaceIsSaidToBeSo() {
        String life = LIFE + "a0=6 af=12";
        assertContains(answer(life + ROOT + ROOT_CRACK).warnings(), "stress-in = plate is not used");
        assertContains(answer(life + ROOT + "geometry=penny").warnings(), "stress in the throats, 0.707 times");
        assertContains(answer(life + BUTT + ROOT_CRACK + "stress-in=throat").warnings(), "Check its stress-in");
    }

    /** With e = 2 and t = 20 mm, each MPa of membrane stress adds 0.3 MPa of bending. */
    @ParameterizedTest
    @ValueSource(strings = {"weld-toe toe-to-toe=28", "surface", "embedded", "corner"})
    void misalignmentBendsTheGeometry(String geometry) {
        String crack = LIFE + "a0=0.5 af=8 geometry=" + geometry + PLATE;
        for (double share : new double[] {0, 0.5}) {
            double bending = 100 * share + 30 * (1 - share);
            double range = 100 * (1 - share) + bending;
            assertClose(
                    answer(crack + "range=" + range + " bending=" + bending / range)
                            .value("life"),
                    answer(crack + BUTT + "misalignment=2 jointType.bending=0.2 geometry.bending=" + share)
                            .value("life"),
                    1e-6);
        }
    }

    @Test
    void aGeometryWithoutBendingTakesMisalignmentAsAFactor() {
        String crack = LIFE + "a0=0.5 af=8 geometry=penny";
        Answer answer = answer(crack + BUTT + "misalignment=2");
        assertClose(answer(crack).value("life") / Math.pow(1.3, 3), answer.value("life"), 1e-9);
        assertContains(answer.warnings(), "multiplied by 1.3");
    }

    @Test
    void whatTheGeometryReplacesIsNamed() {
        String joint = LIFE + "a0=0.5 af=8" + BUTT + "jointType.toe-factor=3d jointType.bending=0.5";
        String warnings =
                answer(joint + " geometry=weld-toe toe-to-toe=28" + PLATE).warnings();
        assertContains(warnings, NOT_USED, "bending = 0.5", "factor = 3D");
        assertFalse(warnings.contains("thickness ="), warnings);
        assertFalse(answer(joint).warnings().contains(NOT_USED));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {ROOT, BUTT, " jointType=gusset attachment-length=200 leg=8 thickness=20 jointType.width=400"})
    void aLifeAndAnAssessmentBothSaySo(String joint) {
        assertContains(answer(LIFE + "a0=1 af=8 geometry=penny" + joint).warnings(), NOT_USED);
        String flaw = "flaw-assessment size=2 membrane-stress=100 yield-strength=355 tensile-strength=490 toughness=50";
        assertContains(
                answer(flaw + " geometry=centre geometry.width=200" + joint).warnings(), NOT_USED);
    }
}
