package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No solver steps over a narrow peak or dip in K. At R = 0 Walker's law is Paris's. */
class NarrowFeatureTest extends OnCracks {
    private static final String LOADED = LIFE + "C=1e-11 loading=constant range=100 stress-ratio=0 a0=1 ";
    private static final String WALKER = "growthLaw=walker walker-exponent=0.5 ";
    private static final String CYCLES = "growth=cycle-by-cycle ";

    /** K peaks between the rows at 5.01 and 5.02 mm. */
    private static final String SPIKE = "thickness=20 profile='0,1; 5,1; 5.01,21; 5.02,1; 20,1' ";

    /** ΔK in MPa√m under 100 MPa. */
    private static double deltaK(double factor, double size) {
        return 100 * factor * Math.sqrt(Math.PI * size / 1000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", WALKER, CYCLES})
    void aPeakBreaksTheCrack(String solver) {
        Answer answer =
                answer(LOADED + solver + "af=20 toughness=24 geometry=table factors='1,1; 5,1; 5.05,2; 5.1,1; 20,1'");
        double size = answer.value("finalSize");
        assertClose(24, deltaK(1 + (size - 5) / 0.05, size), 5e-3);
        assertClose(6.288e5, answer.value("life"), 2e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", WALKER, CYCLES})
    void aDipArrestsIt(String solver) {
        // Only 0.0004 mm of it lie below the threshold.
        Answer answer = answer(
                LOADED + solver + "af=20 threshold=4 geometry=table factors='1,1; 5,1; 5.01,0.305; 5.02,1; 20,1'");
        assertEquals(Double.POSITIVE_INFINITY, answer.value("life"));
        double size = answer.value("arrestSize");
        assertClose(4, deltaK(1 - 69.5 * (size - 5), size), 2e-2);
    }

    @Test
    void aDipThatOnlySlowsItCountsInFull() {
        String crack = LOADED + "af=20 geometry=table factors='1,1; 5,1; 5.01,0.05; 5.02,1; 20,1' ";
        assertClose(answer(crack).value("life"), answer(crack + WALKER).value("life"), 1e-6);
        assertClose(answer(crack).value("life"), answer(crack + CYCLES).value("life"), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"edge-profile", "surface-profile width=400 aspect=0.2", "surface-profile width=11 aspect=0.2"})
    void aPeakBetweenTwoRowsOfAProfileIsFound(String geometry) {
        String crack = LOADED + SPIKE + "geometry=" + geometry + " ";
        double[] ranges = answer(crack + WALKER + "af=5.0133").column("growth", "deltaK");
        String brittle = crack + "af=5.2 toughness=" + 0.99 * ranges[ranges.length - 1] + " ";
        for (String solver : new String[] {"", WALKER, CYCLES}) {
            assertEquals(5.012, answer(brittle + solver).value("finalSize"), 1.5e-3, solver);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"edge-profile", "surface-profile width=400 aspect=0.2"})
    void theCriticalSizeStopsAtItToo(String geometry) {
        String flaw = "flaw-assessment yield-strength=900 tensile-strength=1000 membrane-stress=100 residual-stress=0 "
                + SPIKE + "geometry=" + geometry;
        double peak = answer(flaw + " toughness=100 size=5.0133").value("Kr");
        double critical = answer(flaw + " size=2 toughness=" + 99 * peak).value("criticalSize");
        assertTrue(critical > 5.01 && critical < 5.0133, "critical size " + critical);
    }
}
