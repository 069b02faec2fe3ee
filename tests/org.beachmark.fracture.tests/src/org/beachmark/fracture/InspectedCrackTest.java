package org.beachmark.fracture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beachmark.runtime.Calculation;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;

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
