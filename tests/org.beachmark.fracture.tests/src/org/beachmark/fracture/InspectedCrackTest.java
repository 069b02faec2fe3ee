package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beachmark.runtime.Calculation;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The growth that an inspection plan follows. */
class InspectedCrackTest extends OnCracks {
    @Test
    void anInspectionPlanTakesACrackWithDepthAndLength() {
        // In a huge plate a buried circle stays one, but for the 0.07 % by which Q differs from π²/4.
        Answer penny = plan("penny");
        Answer ellipse = plan("embedded thickness=1e5 width=1e6");
        assertEquals(penny.value("beta"), ellipse.value("beta"), 0.02);
        assertEquals(penny.value("betaUpdated"), ellipse.value("betaUpdated"), 0.02);
        assertTrue(ellipse.value("betaUpdated") > ellipse.value("beta") + 0.2);
    }

    /** With hardly any scatter, the first inspection repairs with the probability of detection of the crack then. */
    private Answer inspected(String crack, String... values) {
        RandomInputs plan = RandomInputs.of(calculation(crack), "inspection-plan")
                .random("K-factor", "lognormal(1, 0.001%)")
                .set("years", "11")
                .set("schedule", "dates")
                .set("dates", "10")
                .set("samples", "2000");
        for (String value : values) {
            plan = plan.set(value.split("=")[0], value.split("=")[1]);
        }
        return new Answer(runner().run(plan));
    }

    @ParameterizedTest
    @CsvSource({"surface, 2", "corner, 1"})
    void aCurveForLengthIsGivenTheLengthOnTheSurface(String geometry, int ends) {
        // Under 1 MPa the crack keeps a = 2 mm and c = 8 mm.
        String crack = LIFE + "C=1e-11 a0=2 af=6 loading=constant range=1 cycle-rate=2e4/year geometry=" + geometry
                + " thickness=20 width=500 aspect=0.25";
        assertEquals(
                1 - 1 / (1 + Math.pow(ends * 8 / 37.15, 0.954)),
                inspected(crack, "pod=visual-moderate").value("expectedRepairs"),
                1e-4);
        assertEquals(
                1 - 1 / (1 + Math.pow(2 / 0.45, 0.9)),
                inspected(crack, "pod=eddy-current-normal").value("expectedRepairs"),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"penny", "embedded thickness=20 width=500"})
    void aBuriedCrackIsFoundOnlyByAMethodThatLooksInside(String geometry) {
        String crack = LIFE + "C=1e-11 a0=2 af=6 loading=constant range=1 cycle-rate=2e4/year geometry=" + geometry;
        Answer outside = inspected(crack, "pod=magnetic-particle-good");
        assertEquals(0, outside.value("expectedRepairs"));
        assertContains(outside.warnings(), "buried");
        assertEquals(
                1 - 1 / (1 + Math.pow(2 / 0.41, 0.642)),
                inspected(crack, "pod=ultrasonic").value("expectedRepairs"),
                1e-4);
    }

    @Test
    void aDepthForRepairBeyondTheThicknessIsWarnedOf() {
        String crack = LIFE + "C=1e-11 a0=2 af=80 loading=constant range=1 cycle-rate=2e4/year geometry=surface"
                + " thickness=12 width=400";
        assertContains(
                inspected(crack, "pod-size=2", "sizing-error=0.5", "repair-size=15")
                        .warnings(),
                "fails at 12 mm");
    }

    private Answer plan(String geometry) {
        Calculation crack = calculation(
                LIFE + "C=1e-11 a0=1 af=6 loading=constant range=100 cycle-rate=2e4/year geometry=" + geometry);
        RandomInputs plan = RandomInputs.of(crack, "inspection-plan")
                .random("a0", "lognormal(1, 40%)")
                .random("growthLaw.C", "lognormal(1e-11, 40%)")
                .set("years", "70")
                .set("target-beta", "3")
                .set("pod-size", "1.5")
                .set("inspections", "40,0")
                .set("samples", "2000");
        return new Answer(runner().run(plan));
    }
}
