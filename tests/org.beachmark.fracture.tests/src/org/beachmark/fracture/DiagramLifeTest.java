package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A life that ends on the failure assessment diagram, and the warning for one that does not. */
class DiagramLifeTest extends OnRuntime {
    private static final String APART = "crack-growth-life a0=2 until=end growthLaw=paris C=7e-12 loading=constant"
            + " range=60 stress-ratio=0.5 toughness=120 net-yield=355 geometry=centre width=500 ";
    private static final String LIFE = APART + "criterion=diagram tensile-strength=490 plateau=no ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        range=125                                                  | 39.96 | 2e-4
        extreme-stress=250                                         | 39.96 | 2e-4
        extreme-stress=125 jointType=nominal scf=2 range=30        | 39.96 | 2e-4
        extreme-stress=250 stress-factor=1.5                       | 39.96 | 2e-4
        extreme-stress=200 residual-stress=355                     | 9.835 | 2e-4
        extreme-stress=250 growth=cycle-by-cycle                   | 39.96 | 2e-3
        extreme-stress=250 growthLaw=bs7910 C=                     | 39.96 | 2e-4
        """)
    void everySolverEndsAtTheCheckValue(String change, double size, double within) {
        Answer answer = answer(LIFE + change);
        assertClose(size, answer.value("finalSize"), within);
        assertContains(answer.entry("finalSize").note(), "assessment diagram");
        assertContains(answer.warnings(), "not checked against BS 7910");
    }

    @Test
    void aSurfaceCrackIsCheckedOnBothSidesOfBreakthrough() {
        String surface = " geometry=surface thickness=10";
        assertClose(answer(LIFE).value("finalSize"), answer(LIFE + surface).value("finalSize"), 1e-6);
        // Yielding around the flaw ends this one in the plate, although a through crack of 40 mm would hold.
        assertTrue(answer(LIFE + "extreme-stress=250" + surface).value("finalSize") < 10);
    }

    @Test
    void theExtremeStressGrowsNoCrack() {
        Answer answer = answer(LIFE + "width=1e7 extreme-stress=250");
        double end = answer.value("finalSize") / 1000;
        double cycles =
                2 * (1 / Math.sqrt(0.002) - 1 / Math.sqrt(end)) / (7e-12 * Math.pow(60 * Math.sqrt(Math.PI), 3));
        assertClose(cycles, answer.value("life"), 1e-8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        surface thickness=40                | 0.3
        weld-toe thickness=40 toe-to-toe=30 | 0.3
        embedded thickness=60               | 0.3
        corner thickness=40                 | 0
        """)
    void theLastCrackOfALifeHasNoReserveInAnAssessment(String geometry, double bending) {
        String shared = " residual-stress=300 geometry=" + geometry;
        Answer life = answer(LIFE + "toughness=90 extreme-stress=220 aspect=0.5 bending=" + bending + shared);
        double depth = life.value("finalSize");
        Answer flaw = answer("flaw-assessment yield-strength=355 tensile-strength=490 toughness=90 plateau=no width=500"
                + " size=" + depth + " aspect=" + depth / life.value("finalLength")
                + " membrane-stress=" + 220 * (1 - bending) + " bending-stress=" + 220 * bending + shared);
        assertClose(1, flaw.value("reserveFactor"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"growth=auto", "growth=cycle-by-cycle", "geometry=surface thickness=25"})
    void aCrackThatNeverGrowsHasNoLifeIfTheExtremeStressBreaksIt(String change) {
        assertEquals(
                Double.POSITIVE_INFINITY,
                answer(LIFE + "threshold=20 extreme-stress=200 " + change).value("life"));
        assertEquals(
                0, answer(LIFE + "threshold=20 extreme-stress=420 " + change).value("life"));
    }

    @Test
    void limitsThatAreCheckedApartKeepTheirSizeAndAreWarnedOf() {
        Answer answer = answer(APART + "range=125");
        assertEquals(66.95, answer.value("finalSize"), 5e-3);
        assertContains(answer.warnings(), "checked apart");
        assertContains(answer(APART + "range=125 geometry=surface thickness=25").warnings(), "checked apart");
        assertContains(answer(APART + "range=125 until= af=41").warnings(), "checked apart");
        assertEquals("", answer(APART + "range=125 until= af=39").warnings());
    }

    @Test
    void whatTheDiagramLacksIsRefusedAndAnIdleExtremeStressWarnedOf() {
        assertRefused(LIFE + "net-yield=", "net-yield: is missing");
        assertRefused(LIFE + "tensile-strength=300", "tensile-strength: must not be below");
        assertRefused(LIFE + "geometry=penny width= until= af=16", "no reference stress");
        assertRefused(APART + "extreme-stress=250", "extreme-stress");
        assertContains(answer(LIFE + "extreme-stress=100").warnings(), "has no effect");
    }
}
