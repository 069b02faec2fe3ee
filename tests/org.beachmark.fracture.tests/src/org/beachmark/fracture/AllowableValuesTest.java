package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The inverse questions: the tolerable flaw, the allowable range and the remaining life. */
class AllowableValuesTest extends OnCracks {
    @ParameterizedTest
    @ValueSource(strings = {"", "growth=cycle-by-cycle", "growthLaw=walker walker-exponent=0.5 stress-ratio=0"})
    void inverseQuestionsHaveTheirClosedForms(String solver) {
        // N = K (a0^−½ − af^−½)/Δσ³, with sizes in mm.
        double k = 2 * Math.sqrt(1000) / (1e-10 * Math.pow(Math.PI, 1.5));
        Answer answer = answer(LIFE
                + "geometry=constant Y=1 C=1e-10 a0=1 af=16"
                + " loading=constant range=100 cycle-rate=1e3/year required-years=40 measured-size=4 "
                + solver);
        double tolerance = solver.contains("cycle") ? 1e-4 : 1e-7;
        assertClose(Math.pow(4e4 * 1e6 / k + 0.25, -2), answer.value("tolerableFlaw"), tolerance);
        assertClose(Math.cbrt(0.75 * k / 4e4), answer.value("allowableRange"), tolerance);
        assertClose(0.25 * k / 1e6 / 1e3, answer.value("remainingYears"), tolerance);
    }

    @Test
    void aThresholdBoundsWhatIsAllowed() {
        Answer answer = answer(WELD + "loading=constant range=100 required-life=1e12");
        assertClose(59.449909, answer.value("allowableRange"), 1e-6);
        assertClose(0.706858, answer.value("tolerableFlaw"), 1e-6);
        assertEquals(
                0,
                answer(LIFE + "a0=2 af=16 C=4e-12 loading=constant range=100 required-life=1e12")
                        .value("tolerableFlaw"));
        assertRefused(WELD + "loading=constant range=100 required-years=50", ", required-years:", "cycle rate");
        assertRefused(WELD + "loading=constant range=100 measured-size=17", ", measured-size:", "below the final size");
        assertRefused(WELD + "loading=constant range=100 measured-size=5 measured-length=9", ", measured-length:");
    }

    @Test
    void aMeasuredDepthOfJustTheThicknessIsRefused() {
        assertRefused(
                LIFE
                        + "geometry=surface thickness=20 width=400 aspect=0.2 a0=0.2 af=100 C=1e-11"
                        + " loading=constant range=80 measured-size=20",
                ", measured-size:",
                "breaks through");
    }
}
